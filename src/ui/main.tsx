import { StrictMode } from "react";
import { createRoot } from "react-dom/client";
import "./styles/theme.css";
import "./styles/base.css";
import { App } from "./app/App.tsx";
import { workOffline } from "./app/offline.ts";
import { openLastProject } from "./projects/actions.ts";
import { connectEngine } from "./state/engine.ts";
import { startAutosave } from "./storage/autosave.ts";

connectEngine();
startAutosave();
void openLastProject();
workOffline();

createRoot(document.getElementById("root")!).render(
  <StrictMode>
    <App />
  </StrictMode>,
);
