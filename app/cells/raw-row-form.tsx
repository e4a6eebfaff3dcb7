import type { ReactNode } from 'react';
import type { RawRow } from '../../engine/table/raw-row.ts';
import type { Field } from '../../engine/table/table.ts';
import { titleWithUnit } from '../figures/format.ts';
import { Choice } from '../notebook/controls/choice.tsx';
import { TextField } from '../notebook/controls/text-field.tsx';
import { parseValue } from './parse-row.ts';
import styles from './row-form.module.css';

interface Props {
  fields: readonly Field[];
  row: RawRow;
  onChange: (changes: RawRow) => void;
  /** After the last input. */
  children?: ReactNode;
}

/** An input for each value of a row as it was read, which may have gaps. */
export function RawRowForm({ fields, row, onChange, children }: Props): ReactNode {
  const values = new Map(Object.entries(row));
  return (
    <div className={styles.form}>
      {fields.map((field) => {
        const { name, categories } = field;
        const [label, value] = [titleWithUnit(field), values.get(name) ?? null];
        const gap = value === null ? [{ value, label: 'missing' }] : [];
        return categories ? (
          <Choice<RawRow[string]>
            key={name}
            label={label}
            options={[...categories.map((it) => ({ value: it, label: it })), ...gap]}
            value={value}
            onChange={(next) => onChange({ [name]: next })}
          />
        ) : (
          <TextField
            key={name}
            label={label}
            text={String(value ?? '')}
            onCommit={(typed) =>
              onChange({ [name]: typed.trim() === '' ? null : parseValue(typed, field) })
            }
          />
        );
      })}
      {children}
    </div>
  );
}
