import { type ReactNode, useEffect, useState } from 'react';
import { messageOf } from '../../../engine/problem.ts';
import { Button } from '../../figures/button.tsx';
import { Listing } from '../../figures/listing.tsx';
import { useCell } from '../cell-store.ts';
import { Choice, ON_OFF } from '../controls/choice.tsx';
import { Actions } from '../controls/control.tsx';
import { attempt, copy } from '../messages.ts';
import { linkTo } from '../page.ts';
import { PanelBody } from '../panel-body.tsx';
import { cellElement } from '../route.ts';
import { useNotebook } from '../store.ts';
import { embeddingQuery } from './embedding.ts';

const RULES = (['free', 'fixed', 'hidden'] as const).map((value) => ({ value, label: value }));

type Rule = (typeof RULES)[number]['value'];

/** What the cell has on show, apart from this drawer, which is its first. */
function survey(id: string): { controls: Map<string, string>; panel: number; whole: number } {
  const cell = cellElement(id);
  const heightOf = (element?: Element | null): number => element?.clientHeight ?? 0;
  const drawer = heightOf(cell?.querySelector('[data-drawer]'));
  const found = [...(cell?.querySelectorAll<HTMLElement>('[data-control]') ?? [])]
    .filter((it) => !it.closest('[data-drawer]'))
    .map((it) => [it.dataset.control ?? '', it.querySelector('label')?.textContent ?? ''] as const);
  return {
    controls: new Map(found),
    panel: heightOf(cell?.querySelector('[data-panel]')) - drawer,
    whole: heightOf(cell) - drawer,
  };
}

function attribute(text: string): string {
  return text.replaceAll('&', '&amp;').replaceAll('"', '&quot;').replaceAll('<', '&lt;');
}

/** For the heading above the panel, and the link below it. */
const MARGINS = 120;

/** The HTML that shows this cell, with its present settings, in another page. */
export default function EmbedView(): ReactNode {
  const [id, { route, share }] = [useCell((it) => it.id), useCell((it) => it.page)];
  const title = useNotebook(({ cells }) => cells.find((it) => it.id === id)?.title ?? id);
  const settings = useNotebook((state) => state.settings);
  const [rules, setRules] = useState(new Map<string, Rule>());
  const [hasProse, setHasProse] = useState(false);
  const [{ link, failure }, setLink] = useState({ link: '', failure: '' });
  useEffect(() => {
    let isWanted = true;
    if (share) {
      linkTo(route, id, share()).then(
        (it) => isWanted && setLink({ link: it, failure: '' }),
        (error: unknown) => setLink({ link: '', failure: messageOf(error) }),
      );
    }
    return () => void (isWanted = false);
  }, [route, id, share, settings]);

  const { controls, panel, whole } = survey(id);
  const under = (rule: Rule): string[] =>
    [...controls.keys()].filter((it) => rules.get(it) === rule);
  const query = embeddingQuery({ fix: under('fixed'), hide: under('hidden'), hasProse });
  const address = link.replace('?s=', `?${query}&s=`);
  const height = 10 * Math.ceil(((hasProse ? whole : panel) + MARGINS) / 10);
  const snippet = `<iframe title="${attribute(title)}" width="100%" height="${height}" style="border: 0" loading="lazy" src="${attribute(address)}"></iframe>`;
  return (
    <PanelBody
      isWide
      height={200}
      notes={failure ? [failure] : []}
      reading="Paste this into a course page. The cell opens there with the settings that it has now."
      controls={
        <>
          {[...controls].map(([name, label]) => (
            <Choice
              key={name}
              label={`${label} is`}
              options={RULES}
              value={rules.get(name) ?? 'free'}
              onChange={(rule) => setRules(new Map(rules).set(name, rule))}
            />
          ))}
          <Choice label="Prose" options={ON_OFF} value={hasProse} onChange={setHasProse} />
        </>
      }
    >
      {link && (
        <>
          <Listing title="HTML" isWrapped>
            {snippet}
          </Listing>
          <Actions isCompact>
            <Button look="main" onClick={() => attempt(() => copy(snippet, 'HTML'))}>
              Copy the HTML
            </Button>
            <Button onClick={() => open(address, '_blank', 'noopener')}>Preview</Button>
          </Actions>
        </>
      )}
    </PanelBody>
  );
}
