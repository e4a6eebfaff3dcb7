import { lazy, type ReactNode, Suspense, useEffect, useState } from 'react';
import { useCell } from '../notebook/cell-store.ts';
import { Cell } from '../notebook/cell.tsx';
import type { ExerciseProps } from './card.tsx';

const Card = lazy(() => import('./card.tsx'));

/** Exercises end a chapter, so their code gives way to what its first screen needs. */
const DELAY_MS = 1000;

/** A cell that asks a question, and runs nothing until the reader answers it. */
export function Exercise(props: ExerciseProps): ReactNode {
  return (
    <Cell id={props.id} title={props.title} isBare>
      <Body {...props} />
    </Cell>
  );
}

function Body(props: ExerciseProps): ReactNode {
  const isAwake = useCell((state) => state.isAwake);
  const [isDue, setDue] = useState(false);
  useEffect(() => {
    const timer = setTimeout(setDue, DELAY_MS, true);
    return () => clearTimeout(timer);
  }, []);
  const question = <div data-exercise>{props.children}</div>;
  return (
    <Suspense fallback={question}>{isAwake || isDue ? <Card {...props} /> : question}</Suspense>
  );
}
