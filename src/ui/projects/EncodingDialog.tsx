import { type FormEvent, type ReactNode, useState } from "react";
import { LEGACY_NAMES } from "../../text/decode-legacy.ts";
import { t } from "../../text/messages/messages.ts";
import { Modal } from "../widgets/Modal.tsx";
import { type EncodingQuestion, useEncodingQuestions } from "./encodings.ts";
import "./projects.css";

export function EncodingDialog(): ReactNode {
  const question = useEncodingQuestions((state) => state.pending[0]);
  return question && <Question key={question.id} {...question} />;
}

function Question({ doubts, answer }: EncodingQuestion): ReactNode {
  const [choices, setChoices] = useState(
    () => new Map(doubts.map(({ name, readings }) => [name, readings[0]!.encoding])),
  );
  const submit = (event: FormEvent): void => {
    event.preventDefault();
    answer(choices);
  };
  return (
    <Modal title={t`Which reading is right?`} wide onClose={() => answer()}>
      <form onSubmit={submit}>
        <p>{t`${
          doubts.length > 1
            ? t`These files are not UTF-8, and their`
            : t`This file is not UTF-8, and its`
        } accents do not show which encoding was used. If neither reading is right, save the file as UTF-8 and open it again.`}</p>
        <div className="encodings">
          {doubts.map(({ name, line, readings }, index) => (
            <fieldset key={index}>
              <legend>{t`${name}, line ${line}`}</legend>
              {readings.map(({ encoding, sample }) => (
                <label key={encoding}>
                  <input
                    type="radio"
                    name={`encoding-${index}`}
                    checked={choices.get(name) === encoding}
                    onChange={() => setChoices(new Map(choices).set(name, encoding))}
                  />
                  <samp>{sample}</samp> <small>{LEGACY_NAMES[encoding]}</small>
                </label>
              ))}
            </fieldset>
          ))}
        </div>
        <div className="buttons">
          <button type="button" onClick={() => answer()}>{t`Cancel`}</button>
          <button className="primary">{t`Open`}</button>
        </div>
      </form>
    </Modal>
  );
}
