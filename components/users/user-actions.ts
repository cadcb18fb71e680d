import type { Action } from "@/lib/session/action";
import type { NewUser, UserEdit } from "@/lib/users/account-input";
import type { PresetRequest } from "@/lib/users/change-rights";
import type { GrantChange } from "@/lib/users/grants";

export interface UserActions {
  createUser: Action<NewUser, void>;
  editUser: Action<UserEdit, void>;
  deleteUser: Action<{ user: string }, void>;
  changeGrant: Action<GrantChange & { user: string }, void>;
  applyPreset: Action<PresetRequest, void>;
}
