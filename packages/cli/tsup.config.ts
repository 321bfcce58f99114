import { library } from "../../tsup.base.ts";

export default library({ index: "src/index.ts", "generation-process": "src/dev/generation-process.ts" });
