import { X } from "lucide-react";
import { Dialog } from "radix-ui";
import { type FormEvent, type ReactNode, useState } from "react";
import { t } from "../../text/messages/messages.ts";
import { IconButton } from "./controls.tsx";
import { type Request, useDialogs } from "./dialogs.ts";
import { attempt } from "./notices.ts";

export function Modal({
  title,
  wide,
  onClose,
  children,
}: {
  title: string;
  wide?: boolean;
  onClose(): void;
  children: ReactNode;
}): ReactNode {
  const [opener] = useState(document.activeElement);
  const restoreFocus = (event: Event): void => {
    event.preventDefault();
    // Unless what was chosen has put the focus somewhere.
    if (document.activeElement === document.body && opener instanceof HTMLElement) opener.focus();
  };
  return (
    <Dialog.Root open onOpenChange={onClose}>
      <Dialog.Portal>
        <Dialog.Overlay className="overlay" />
        <Dialog.Content
          className={wide ? "popup modal wide" : "popup modal"}
          aria-describedby={undefined}
          onCloseAutoFocus={restoreFocus}
        >
          <Dialog.Title>{title}</Dialog.Title>
          {children}
          <IconButton className="icon close" icon={X} title={t`Close`} onClick={onClose} />
        </Dialog.Content>
      </Dialog.Portal>
    </Dialog.Root>
  );
}

export function RequestDialog({ request }: { request: Request }): ReactNode {
  const { title, verb, message, field } = request;
  const [value, setValue] = useState(field?.value ?? "");
  const [objection, setObjection] = useState<string>();
  const Field = field?.long ? "textarea" : "input";
  const close = (): void =>
    useDialogs.setState((state) => (state.request === request ? { request: undefined } : {}));
  const submit = (event: FormEvent): void => {
    event.preventDefault();
    attempt(async () => {
      const answer = await request.submit(value.trim());
      if (answer) setObjection(answer);
      else close();
    });
  };
  return (
    <Modal title={title} onClose={close}>
      <form onSubmit={submit}>
        {message && <p>{message}</p>}
        {field && (
          <label>
            {field.label}
            <Field
              required
              spellCheck={false}
              rows={field.long ? 10 : undefined}
              value={value}
              onChange={(event) => setValue(event.target.value)}
            />
          </label>
        )}
        {objection && (
          <p className="error" role="alert">
            {objection}
          </p>
        )}
        <div className="buttons">
          <button type="button" onClick={close}>{t`Cancel`}</button>
          <button className="primary">{verb}</button>
        </div>
      </form>
    </Modal>
  );
}
