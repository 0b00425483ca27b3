import semver from "semver";
import { SyncHook } from "tapable";

if (new SyncHook().isUsed() || !semver.valid("1.0.0")) throw new Error("tapable or semver is broken");
