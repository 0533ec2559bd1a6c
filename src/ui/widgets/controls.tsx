import { ChevronDown, type LucideIcon } from "lucide-react";
import { DropdownMenu, Tabs } from "radix-ui";
import type { ComponentProps, ReactNode } from "react";
import { attempt } from "./notices.ts";
import "./widgets.css";

export function IconButton({
  icon: Icon,
  title,
  keys,
  ...rest
}: { icon: LucideIcon; title: string; keys?: string } & ComponentProps<"button">): ReactNode {
  return (
    <button
      className="icon"
      aria-label={title}
      title={keys ? `${title} (${keys})` : title}
      {...rest}
    >
      <Icon size={15} aria-hidden />
    </button>
  );
}

export interface Action {
  title: string;
  /** Its shortcut, for display. */
  keys?: string;
  run(): unknown;
}

export function Menu({
  title,
  icon,
  actions,
}: {
  title: string;
  icon?: LucideIcon;
  actions: readonly Action[];
}): ReactNode {
  return (
    <DropdownMenu.Root modal={false}>
      <DropdownMenu.Trigger asChild>
        {icon ? (
          <IconButton icon={icon} title={title} />
        ) : (
          <button>
            {title} <ChevronDown size={13} aria-hidden />
          </button>
        )}
      </DropdownMenu.Trigger>
      <DropdownMenu.Portal>
        <DropdownMenu.Content className="popup menu" align="end" sideOffset={4}>
          {actions.map((action) => (
            // The menu hands the focus back as it closes; the action comes after, as it may move it.
            <DropdownMenu.Item
              key={action.title}
              className="item"
              onSelect={() => setTimeout(() => attempt(action.run), 20)}
            >
              {action.title} {action.keys && <kbd>{action.keys}</kbd>}
            </DropdownMenu.Item>
          ))}
        </DropdownMenu.Content>
      </DropdownMenu.Portal>
    </DropdownMenu.Root>
  );
}

interface PaneProps<Id extends string> {
  title: string;
  tabs: { id: Id; title: string; badge?: ReactNode }[];
  value: Id;
  onChange(id: Id): void;
  /** Controls at the right of the tabs. */
  tools?: ReactNode;
  /** All its tabs stay in view, on more rows if need be. */
  dense?: boolean;
  children: ReactNode;
}

/** Scrolls its row alone. `scrollIntoView` would also move a narrow page to each of its panes. */
function reveal(tab: HTMLElement | null): void {
  if (!tab) return;
  const row = tab.parentElement!;
  const [own, shown] = [tab.getBoundingClientRect(), row.getBoundingClientRect()];
  row.scrollLeft += Math.min(own.left - shown.left, Math.max(0, own.right - shown.right));
}

/** A pane under a row of tabs. `children` is the content of the chosen one. */
export function TabbedPane<Id extends string>({
  title,
  tabs,
  value,
  onChange,
  tools,
  dense,
  children,
}: PaneProps<Id>): ReactNode {
  return (
    <Tabs.Root value={value} onValueChange={(id) => onChange(id as Id)} asChild>
      <section className="pane" aria-label={title}>
        <div className={dense ? "tab-bar dense" : "tab-bar"}>
          <Tabs.List aria-label={title}>
            {tabs.map((tab) => (
              // Radix builds element ids from the value, and a file's name may hold spaces.
              <Tabs.Trigger
                key={tab.id}
                value={tab.id}
                aria-controls={undefined}
                ref={tab.id === value ? reveal : undefined}
              >
                {tab.title} {tab.badge}
              </Tabs.Trigger>
            ))}
          </Tabs.List>
          {tools}
        </div>
        <div
          className="tab-content"
          role="tabpanel"
          aria-label={tabs.find(({ id }) => id === value)?.title}
        >
          {children}
        </div>
      </section>
    </Tabs.Root>
  );
}

export function Select<Value extends string>(props: {
  label: string;
  value: Value;
  options: [Value, string][];
  onChange(value: Value): void;
}): ReactNode {
  return (
    <select
      aria-label={props.label}
      title={props.label}
      value={props.value}
      onChange={(event) => props.onChange(event.target.value as Value)}
    >
      {props.options.map(([value, title]) => (
        <option key={value} value={value}>
          {title}
        </option>
      ))}
    </select>
  );
}
