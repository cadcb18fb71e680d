import { Ellipsis, KeyRound, Pencil, Trash2, UserCheck, UserX } from "lucide-react";
import { useState, type ReactNode } from "react";
import { OwnPasswordDialog } from "@/components/shell/session/own-password-dialog";
import { Badge, Button, Menu, MenuItem, MenuSeparator, PageBody, ReadView, Section } from "@/components/ui";
import { useDatabase, useRead } from "@/components/ui/client";
import type { UserSummary } from "@/lib/api/admin";
import { RightsMatrix } from "./rights-matrix";
import { ActivationDialog, DeleteUserDialog, FullNameDialog, ResetPasswordDialog } from "./user-dialogs";

const DIALOGS = {
  name: FullNameDialog,
  reset: ResetPasswordDialog,
  own: OwnPasswordDialog,
  activation: ActivationDialog,
  delete: DeleteUserDialog,
};

export function UserDetails({ account }: { account: UserSummary }): ReactNode {
  const { user, fullName, active, isAdministrator } = account;
  const isSelf = useDatabase().user === user;
  const rights = useRead("users/rights", { user });
  const [open, setOpen] = useState<keyof typeof DIALOGS>();
  const OpenDialog = open && DIALOGS[open];
  const lockOut = isSelf && "This would lock you out.";
  return (
    <PageBody>
      <div className="flex items-start gap-2">
        <div className="min-w-0 flex-1">
          <h2 className="flex flex-wrap items-center gap-2 text-xl font-semibold wrap-anywhere">
            {user}
            {isSelf && <Badge>You</Badge>}
            {isAdministrator && <Badge tone="accent">Administers the server</Badge>}
            {!active && <Badge tone="warning">Deactivated</Badge>}
          </h2>
          {fullName && <p className="text-muted wrap-anywhere">{fullName}</p>}
        </div>
        <Button icon={<KeyRound />} onClick={() => setOpen(isSelf ? "own" : "reset")}>
          {isSelf ? "Change password" : "Reset password"}
        </Button>
        <Menu align="end" trigger={<Button icon={<Ellipsis />} aria-label={`More for ${user}`} />}>
          <MenuItem icon={<Pencil />} onSelect={() => setOpen("name")}>
            Edit
          </MenuItem>
          <MenuItem
            icon={active ? <UserX /> : <UserCheck />}
            disabledReason={lockOut}
            onSelect={() => setOpen("activation")}
          >
            {active ? "Deactivate" : "Activate"}
          </MenuItem>
          <MenuSeparator />
          <MenuItem
            destructive
            icon={<Trash2 />}
            disabledReason={lockOut || (user === "root" && "ArangoDB always keeps root.")}
            onSelect={() => setOpen("delete")}
          >
            Delete
          </MenuItem>
        </Menu>
      </div>
      <Section
        title="Rights"
        description="Choose a preset for a database or one of its graphs, or set single levels. Each change is saved at once."
      >
        <ReadView read={rights}>{(data) => <RightsMatrix user={user} rights={data} />}</ReadView>
      </Section>
      {OpenDialog && <OpenDialog account={account} onClose={() => setOpen(undefined)} />}
    </PageBody>
  );
}
