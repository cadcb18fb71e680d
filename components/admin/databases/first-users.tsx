import { Plus, X } from "lucide-react";
import type { ReactNode } from "react";
import { Button, Field, IconButton, Input, Options, PasswordInput, Select } from "@/components/ui";
import { useRead } from "@/components/ui/client";
import type { NewDatabase } from "@/lib/domain/admin/database-input";
import { ROLES, type Role } from "@/lib/domain/team/team-collections";
import { ROLE_WORDS } from "../users/wording";

type FirstUser = NewDatabase["users"][number];

interface FirstUsersProps {
  users: FirstUser[];
  errors: Record<keyof FirstUser, string | undefined>[];
  onChange: (users: FirstUser[]) => void;
}

export function FirstUsers({ users, errors, onChange }: FirstUsersProps): ReactNode {
  const existing = useRead("users", {}).data?.map(({ user }) => user) ?? [];
  return (
    <fieldset className="flex flex-col gap-2">
      <legend className="section-title mb-2">First users, besides you</legend>
      {users.map((entry, index) => {
        const set = (change: Partial<FirstUser>): void =>
          onChange(users.with(index, { ...entry, ...change }));
        const exists = existing.includes(entry.user);
        return (
          <div key={index} className="grid grid-cols-[1fr_1fr_8rem_auto] gap-2">
            <Field label="Username" error={errors[index]?.user}>
              <Input
                suggestions={existing}
                value={entry.user}
                onChange={(event) => set({ user: event.target.value })}
              />
            </Field>
            <Field label="Password" error={errors[index]?.password}>
              <PasswordInput
                disabled={exists}
                placeholder={exists ? "Has one already" : "For a new user"}
                value={exists ? "" : entry.password}
                onChange={(event) => set({ password: event.target.value })}
              />
            </Field>
            <Field label="Role" error={errors[index]?.role}>
              <Select value={entry.role} onChange={(event) => set({ role: event.target.value as Role })}>
                <Options of={ROLES.map((role) => [role, ROLE_WORDS[role].label])} />
              </Select>
            </Field>
            <IconButton
              label="Leave this user out"
              icon={<X />}
              className="mt-5"
              onClick={() => onChange(users.toSpliced(index, 1))}
            />
          </div>
        );
      })}
      <Button
        size="sm"
        icon={<Plus />}
        className="self-start"
        onClick={() => onChange([...users, { user: "", password: "", role: "editor" }])}
      >
        Add a user
      </Button>
    </fieldset>
  );
}
