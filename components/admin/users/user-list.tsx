import { useState, type ReactNode } from "react";
import { Badge, Input } from "@/components/ui";
import type { UserSummary } from "@/lib/api/admin";

interface UserListProps {
  users: UserSummary[];
  chosen: string | undefined;
  onChoose: (user: string) => void;
}

export function UserList({ users, chosen, onChoose }: UserListProps): ReactNode {
  const [search, setSearch] = useState("");
  const found = users.filter(({ user, fullName }) =>
    `${user}\n${fullName}`.toLowerCase().includes(search.trim().toLowerCase()),
  );
  return (
    <div className="flex w-56 shrink-0 flex-col border-r 2xl:w-72">
      <div className="p-2">
        <Input
          type="search"
          aria-label="Find a user"
          placeholder="Find a user"
          value={search}
          onChange={(event) => setSearch(event.target.value)}
        />
      </div>
      <ul aria-label="Users" className="flex min-h-0 flex-col gap-px overflow-y-auto px-2 pb-2">
        {found.map(({ user, fullName, active, isAdministrator }) => (
          <li key={user}>
            <button
              type="button"
              aria-current={user === chosen || undefined}
              onClick={() => onChoose(user)}
              className="flex w-full items-center gap-2 rounded-md px-2 py-1.5 text-left -outline-offset-2 hover:bg-subtle aria-[current]:bg-subtle"
            >
              <span className="min-w-0 flex-1">
                <span className="block truncate font-medium">{user}</span>
                {fullName && <span className="block truncate text-xs text-muted">{fullName}</span>}
              </span>
              {active ? (
                isAdministrator && <Badge tone="accent">Admin</Badge>
              ) : (
                <Badge tone="warning">Off</Badge>
              )}
            </button>
          </li>
        ))}
      </ul>
      {found.length === 0 && <p className="px-4 text-muted">No user matches.</p>}
    </div>
  );
}
