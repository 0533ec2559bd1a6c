import { X } from "lucide-react";
import type { ReactNode } from "react";
import { t } from "../../text/messages/messages.ts";
import { IconButton } from "./controls.tsx";
import { dismiss, useNotices } from "./notices.ts";

export function NoticeList(): ReactNode {
  const notices = useNotices((state) => state.notices);
  return (
    <aside className="notices" aria-label={t`Notices`} aria-live="polite">
      {notices.map((notice) => (
        <div
          key={notice.message}
          className={`notice ${notice.kind}-notice`}
          role={notice.kind === "error" ? "alert" : undefined}
        >
          <span>{notice.message}</span>
          {notice.action && <button onClick={notice.action.run}>{notice.action.title}</button>}
          <IconButton icon={X} title={t`Dismiss`} onClick={() => dismiss(notice)} />
        </div>
      ))}
    </aside>
  );
}
