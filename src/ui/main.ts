import "./styles/theme.css";
import "./styles/base.css";
import { workOffline } from "./app/offline.ts";
import { openLastProject } from "./projects/actions.ts";
import { connectEngine } from "./state/engine.ts";
import { startAutosave } from "./storage/autosave.ts";

connectEngine();
startAutosave();
workOffline();
void openLastProject();
// The interface is most of the code. While it loads, the worker is already analysing the project.
void import("./render.tsx");
