import { workOffline } from "./app/offline.ts";
import { openLastProject } from "./projects/actions.ts";
import { openLinked } from "./projects/sharing.ts";
import { connectEngine } from "./state/engine.ts";
import { startAutosave } from "./storage/autosave.ts";
import { followFolders } from "./storage/folder-link.ts";
import { attempt } from "./widgets/notices.ts";

connectEngine();
startAutosave();
followFolders();
workOffline();
addEventListener("hashchange", () => attempt(openLinked));
// The interface is most of the code, and running it would hold up the project on its way to the worker.
const patience = new Promise((resolve) => setTimeout(resolve, 400));
void Promise.race([openLastProject().then(() => attempt(openLinked)), patience]).finally(
  () => import("./render.tsx"),
);
