"use client";
import { Plus, Users } from "lucide-react";
import { useSearchParams } from "next/navigation";
import { useState, type ReactNode } from "react";
import { AdministratorsOnly } from "@/components/shell/administrators-only";
import { Button, PageHeader, ReadView } from "@/components/ui";
import { useDatabase, useRead } from "@/components/ui/client";
import { withSearch } from "@/lib/domain/urls/addresses";
import { UserDetails } from "./user-details";
import { NewUserDialog } from "./user-dialogs";
import { UserList } from "./user-list";

const choose = (user: string): void =>
  window.history.replaceState(null, "", withSearch(location.pathname, { user }));

function UserManager(): ReactNode {
  const { user: self } = useDatabase();
  const read = useRead("users", {});
  const asked = useSearchParams().get("user");
  const [creating, setCreating] = useState(false);
  const newUser = (
    <Button variant="primary" icon={<Plus />} onClick={() => setCreating(true)}>
      New user
    </Button>
  );
  return (
    <>
      <PageHeader title="Users" icon={<Users />} actions={newUser} />
      <ReadView read={read}>
        {(users) => {
          const chosen = users.find(({ user }) => user === asked) ?? users.find(({ user }) => user === self);
          return (
            <div className="flex min-h-0 flex-1">
              <UserList users={users} chosen={chosen?.user} onChoose={choose} />
              {chosen && <UserDetails key={chosen.user} account={chosen} />}
            </div>
          );
        }}
      </ReadView>
      {creating && <NewUserDialog onCreated={choose} onClose={() => setCreating(false)} />}
    </>
  );
}

export function UsersPage(): ReactNode {
  return (
    <AdministratorsOnly>
      <UserManager />
    </AdministratorsOnly>
  );
}
