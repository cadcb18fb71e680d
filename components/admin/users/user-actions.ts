import type { NewUser, UserEdit } from "@/lib/domain/admin/account-input";
import type { GrantChange } from "@/lib/domain/admin/grants";
import type { Action } from "@/lib/domain/wire/action";
import type { PresetRequest } from "@/lib/server/admin/users/change-rights";

export interface UserActions {
  createUser: Action<NewUser, void>;
  editUser: Action<UserEdit, void>;
  deleteUser: Action<{ user: string }, void>;
  changeGrant: Action<GrantChange & { user: string }, void>;
  applyPreset: Action<PresetRequest, void>;
}
