import { Eye, EyeOff } from "lucide-react";
import { useState, type ComponentProps, type ReactNode } from "react";
import { IconButton } from "./button";
import { Input } from "./field";

/** For a new password, which can be shown so that it need not be typed twice. */
export function PasswordInput(props: ComponentProps<"input">): ReactNode {
  const [shown, setShown] = useState(false);
  return (
    <div className="relative">
      <Input autoComplete="new-password" {...props} type={shown ? "text" : "password"} className="pr-9" />
      <IconButton
        size="sm"
        label={shown ? "Hide what is typed" : "Show what is typed"}
        icon={shown ? <EyeOff /> : <Eye />}
        onClick={() => setShown(!shown)}
        className="absolute top-0.5 right-0.5"
      />
    </div>
  );
}
