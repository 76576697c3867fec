import { Module } from "@tenon/modules";
import { CurrentUser } from "./current-user.js";
import { HasRole } from "./has-role.js";

@Module({ providers: [CurrentUser, HasRole], exports: [CurrentUser, HasRole] })
export class UsersModule {}
