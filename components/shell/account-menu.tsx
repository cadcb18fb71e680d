import { ChevronsUpDown, KeyRound, LogOut } from "lucide-react";
import { useTheme } from "next-themes";
import { useState, type ReactNode } from "react";
import { Menu, MenuItem, MenuLabel, MenuSeparator, usePageCommands } from "@/components/ui";
import { useDatabase } from "@/components/ui/client";
import { THEMES } from "./palette/themes";
import { OwnPasswordDialog } from "./session/own-password-dialog";
import { signOut } from "./session/sign-out";

export function AccountMenu(): ReactNode {
  const { user } = useDatabase();
  const { theme, setTheme } = useTheme();
  const [changingPassword, setChangingPassword] = useState(false);
  usePageCommands([
    { label: "Change password", icon: <KeyRound />, run: () => setChangingPassword(true), ofAccount: true },
  ]);
  const trigger = (
    <button
      type="button"
      aria-label={`Account: ${user}`}
      className="flex h-8 w-full items-center gap-2 rounded-md px-1.5 hover:bg-line/60"
    >
      <span
        aria-hidden
        className="grid size-5.5 shrink-0 place-items-center rounded-full bg-accent-soft text-xs font-semibold text-accent-ink uppercase"
      >
        {[...user][0]}
      </span>
      <span className="min-w-0 flex-1 truncate text-left">{user}</span>
      <ChevronsUpDown className="text-muted" />
    </button>
  );
  return (
    <>
      <Menu trigger={trigger}>
        <MenuLabel>Appearance</MenuLabel>
        {THEMES.map(({ value, label, Icon }) => (
          <MenuItem key={value} icon={<Icon />} checked={theme === value} onSelect={() => setTheme(value)}>
            {label}
          </MenuItem>
        ))}
        <MenuSeparator />
        <MenuItem icon={<KeyRound />} onSelect={() => setChangingPassword(true)}>
          Change password
        </MenuItem>
        <MenuItem icon={<LogOut />} onSelect={signOut}>
          Sign out
        </MenuItem>
      </Menu>
      {changingPassword && <OwnPasswordDialog onClose={() => setChangingPassword(false)} />}
    </>
  );
}
