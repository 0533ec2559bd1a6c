import "./styles/theme.css";
import "./styles/base.css";
import { workOffline } from "./app/offline.ts";
import { openLastProject } from "./projects/actions.ts";
import { connectEngine } from "./state/engine.ts";
import { startAutosave } from "./storage/autosave.ts";

connectEngine();
startAutosave();
workOffline();
// The interface is most of the code, and running it would hold up the project on its way to the worker.
const patience = new Promise((resolve) => setTimeout(resolve, 400));
void Promise.race([openLastProject(), patience]).finally(() => import("./render.tsx"));
