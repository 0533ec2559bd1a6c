import { ChevronDown, CircleHelp, FolderOpen, Moon, Search, Sun } from "lucide-react";
import type { ReactNode } from "react";
import { t } from "../../text/messages/messages.ts";
import { titleOfProject } from "../projects/gallery.ts";
import { chooseFiles } from "../projects/open-files.ts";
import { toggleTheme, useTheme } from "../state/theme.ts";
import { useWorkspace } from "../state/workspace.ts";
import { chooseTermbase } from "../terms/imports.ts";
import { IconButton, Menu, Select } from "../widgets/controls.tsx";
import { openDialog } from "../widgets/dialogs.ts";
import { MOD } from "../widgets/words.ts";
import { EXPORTS } from "./commands.ts";
import { showRuleTools, useHasRules, useRuleTools } from "./rule-tools.ts";
import { LOCALE, LOCALES } from "../state/locale.ts";
import { switchLocale } from "../projects/actions.ts";
import { attempt } from "../widgets/notices.ts";

export function TopBar(): ReactNode {
  const name = useWorkspace(({ project }) => project && titleOfProject(project.name));
  const { dark } = useTheme();
  const [hasRules, hasTools] = [useHasRules(), useRuleTools()];
  return (
    <header className="top-bar">
      <img src="icon.svg" alt="" width={20} height={20} />
      <h1>Grappe</h1>
      <button
        className="project"
        aria-label={t`Projects: ${name ?? ""}`}
        title={t`Switch project, or open an example`}
        onClick={() => openDialog("projects")}
      >
        <span>{name}</span> <ChevronDown size={13} aria-hidden />
      </button>
      <span className="grow" />
      {!hasRules && (
        <button
          aria-pressed={hasTools}
          onClick={() => showRuleTools(!hasTools)}
        >{t`Rule tools`}</button>
      )}
      <button onClick={() => openDialog("commands")}>
        <Search size={13} aria-hidden /> {t`Commands`} <kbd>{MOD}+K</kbd>
      </button>
      <button onClick={chooseFiles} title={t`Add texts or grammar files, or import a project`}>
        <FolderOpen size={14} aria-hidden /> {t`Open`}
      </button>
      <button onClick={chooseTermbase}>{t`Import terms…`}</button>
      <Menu title={t`Export`} actions={EXPORTS} />
      <IconButton
        icon={dark ? Sun : Moon}
        title={dark ? t`Light theme` : t`Dark theme`}
        onClick={toggleTheme}
      />
      <Select
        label={t`Language of the page`}
        value={LOCALE}
        options={LOCALES.map((code) => [code, code.toUpperCase()])}
        onChange={(code) => attempt(() => switchLocale(code))}
      />
      <IconButton icon={CircleHelp} title={t`Help`} onClick={() => openDialog("help")} />
    </header>
  );
}
