import { type ReactNode, useId, useState } from 'react';
import { messageOf } from '../../../engine/problem.ts';
import { Control, type Labelled } from './control.tsx';
import styles from './controls.module.css';

interface Props extends Labelled {
  text: string;
  /** Takes what was typed. To refuse it, throw a `Problem`: the text stays, with the reason. */
  onCommit: (text: string) => void;
  isLong?: boolean;
  /** A button beside the input. */
  children?: ReactNode;
}

interface Draft {
  /** The text that it is an edit of. If that changes by other means, the draft is dropped. */
  of: string;
  typed: string;
  complaint?: string;
}

/** Text that takes effect on Enter, on leaving the field, or on being pasted over it. */
export function TextField({ text, onCommit, isLong, children, ...labelled }: Props): ReactNode {
  const id = useId();
  const [edit, setEdit] = useState<Draft>();
  if (edit && edit.of !== text) setEdit(undefined);

  function commit(typed: string): void {
    try {
      if (typed !== text) onCommit(typed);
      setEdit(undefined);
    } catch (error) {
      setEdit({ of: text, typed, complaint: messageOf(error) });
    }
  }

  return (
    <Control {...labelled} inputId={id} value={text} complaint={edit?.complaint} isLong={isLong}>
      <div className={styles.inline} data-joined>
        <input
          id={id}
          className={styles.input}
          value={edit?.typed ?? text}
          autoComplete="off"
          spellCheck={false}
          aria-invalid={Boolean(edit?.complaint)}
          aria-description={labelled.help}
          onChange={({ target, nativeEvent }) => {
            if ((nativeEvent as InputEvent).inputType === 'insertFromPaste') commit(target.value);
            else setEdit({ ...edit, of: text, typed: target.value });
          }}
          onBlur={({ target }) => commit(target.value)}
          onKeyDown={({ key, currentTarget }) => {
            if (key === 'Enter') commit(currentTarget.value);
            if (key === 'Escape') setEdit(undefined);
          }}
        />
        {children}
      </div>
    </Control>
  );
}
