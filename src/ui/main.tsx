import { StrictMode } from "react";
import { createRoot } from "react-dom/client";
import { App } from "./app/App.tsx";
import { loadExample, STARTER } from "./state/gallery.ts";
import { connectEngine } from "./state/engine.ts";
import { showProject } from "./state/workspace.ts";
import "./styles/theme.css";
import "./styles/base.css";

connectEngine();
void loadExample(STARTER).then(showProject);

createRoot(document.getElementById("root")!).render(
  <StrictMode>
    <App />
  </StrictMode>,
);
