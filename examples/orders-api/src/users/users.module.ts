import { Module } from "@tenon/modules";
import { CurrentUser } from "./current-user.js";

@Module({ providers: [CurrentUser], exports: [CurrentUser] })
export class UsersModule {}
