import { lazy, type ReactNode, Suspense } from 'react';
import { isDataSetName } from '../../engine/datasets/catalog.ts';
import { ownDataSets } from '../../engine/datasets/published.ts';
import { chapters } from '../chapters/registry.ts';
import { Cell } from '../notebook/cell.tsx';
import { Credit } from './credit.tsx';
import { HomeDemo } from './home-demo.tsx';
import styles from './home-page.module.css';
import { ChapterMarks, hasExercises, Summary } from './progress/summary.tsx';

const CLAIMS = [
  [
    'Real data, at full size',
    'Models train on up to 581,012 rows while you watch. No result on any page is stored in advance.',
  ],
  [
    'In Spark’s own terms',
    'Names, settings and defaults are those of Spark ML, a library for tables too large for one computer, so what you learn carries over.',
  ],
  [
    'Nothing to install',
    'It all runs in this tab. There is no account, no server to do the work, and no tracking.',
  ],
];

const CREDITED = [
  'covtype',
  'adult',
  'pendigits',
  'iris',
  'diabetes',
  ...Object.keys(ownDataSets),
].filter(isDataSetName);

const Offline = lazy(() => import('./offline/offline.tsx'));

export default function HomePage(): ReactNode {
  return (
    <main className={styles.home}>
      <div className={styles.hero}>
        <div>
          <h1>A textbook that runs</h1>
          <p>
            Learn classical machine learning by doing it. Every figure is a live model: move a
            slider, and it trains again before your eyes.
          </p>
          <a className={styles.start} href={`#/${chapters[0].id}`}>
            Start reading
          </a>
        </div>
        <Cell id="demo" title="A live example" isBare>
          <HomeDemo />
        </Cell>
      </div>

      <dl className={styles.claims}>
        {CLAIMS.map(([claim, detail]) => (
          <div key={claim}>
            <dt>{claim}</dt>
            <dd>{detail}</dd>
          </div>
        ))}
      </dl>

      <h2>Chapters</h2>
      <ol className={styles.chapters}>
        {chapters.map(({ id, title, summary, data }) => (
          <li key={id}>
            <a href={`#/${id}`}>
              <strong>{title}</strong>
              <span>{summary}</span>
              <small>
                {data}
                <ChapterMarks chapter={id} />
              </small>
            </a>
          </li>
        ))}
      </ol>

      {hasExercises && (
        <>
          <h2>Your progress</h2>
          <Summary>
            <a href="#/progress">See them all</a>, or look up a word in the{' '}
            <a href="#/glossary">glossary</a>.
          </Summary>
        </>
      )}

      <h2>Your own data</h2>
      <p className={styles.lab}>
        <a href="#/lab">The Lab</a> runs the chapters’ figures on a file of yours. Pick the column
        to predict, and build a notebook that you can save and share. The file never leaves your
        browser.
      </p>

      <h2>Without a network</h2>
      <p className={styles.lab}>
        After one visit the site works offline. The largest data is stored only when a figure first
        needs it, so fetch it all ahead of a lecture or a journey.
      </p>
      <Suspense>
        <Offline />
      </Suspense>

      <footer>
        {CREDITED.map((name) => (
          <Credit key={name} of={name} />
        ))}
      </footer>
    </main>
  );
}
