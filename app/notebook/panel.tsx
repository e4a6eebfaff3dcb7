import { CodeXml } from 'lucide-react';
import { lazy, type ReactNode, useState } from 'react';
import { plannedIn, useCell } from './cell-store.ts';
import { DrawerFrame } from './drawer-frame.tsx';
import { drawers } from './drawers.tsx';
import { type BodyProps, PanelBody } from './panel-body.tsx';
import styles from './panel.module.css';
import { Tool, Toolbar } from './toolbar.tsx';
import { useKept } from './use-settings.ts';

const EmbedView = lazy(() => import('./embed/embed-view.tsx'));

interface Props extends BodyProps {
  /** What the cell shows, by its name in Spark where it has one. */
  subject: string;
  /** Further buttons for the toolbar. */
  tools?: ReactNode;
  /** False if there is nothing for Reset to do. */
  hasSettings?: boolean;
  /** A `Trap`, under the figures. */
  trap?: ReactNode;
}

/** The live part of a cell: its toolbar, its body, and the drawers that the reader has opened. */
export function Panel({ subject, tools, hasSettings, trap, ...body }: Props): ReactNode {
  const { experiment } = body;
  const page = useCell((state) => state.page);
  const planned = useCell(plannedIn);
  const [kept, keep] = useKept();
  const [chosen, choose] = useState<string>();
  // A look at the code or at Embed must not cost the reader a pinned run or a sweep.
  const openIds = [chosen, Object.keys(kept).at(0)];
  const isOpen = (id: string): boolean => openIds.includes(id);
  const toggle = (id: string): void => {
    const keeps = drawers.find((it) => it.id === id)?.keeps;
    if (!keeps) choose(isOpen(id) ? undefined : id);
    else if (isOpen(id)) keep({});
    else if (experiment) {
      keep(keeps(experiment));
      choose(undefined);
    }
  };
  const hasTools = page.share !== undefined && !page.embedding;
  const usable = drawers.flatMap((drawer) => {
    const of = experiment ?? (drawer.needsNoRun ? planned : undefined);
    return of && drawer.isFor(of, page) ? { ...drawer, of } : [];
  });
  const offered = hasTools ? usable : [];
  const embed = hasTools && page.route !== 'lab' && (
    <Tool
      icon={<CodeXml />}
      label="Embed"
      isMinor
      isOpen={isOpen('embed')}
      onClick={() => toggle('embed')}
    />
  );
  const opened = (
    <>
      {isOpen('embed') && (
        <DrawerFrame title="Embed" onClose={() => toggle('embed')}>
          <EmbedView />
        </DrawerFrame>
      )}
      {openIds
        .flatMap((id) => usable.filter((it) => it.id === id))
        .map(({ id, label, guardsWork, View, of }) => (
          <DrawerFrame key={id} title={label} guardsWork={guardsWork} onClose={() => toggle(id)}>
            <View experiment={of} />
          </DrawerFrame>
        ))}
    </>
  );
  return (
    <div className={styles.panel} data-panel>
      <Toolbar subject={subject} experiment={experiment} hasSettings={hasSettings} last={embed}>
        {tools}
        {offered.map(({ id, icon, label }) => (
          <Tool key={id} icon={icon} label={label} isOpen={isOpen(id)} onClick={() => toggle(id)} />
        ))}
      </Toolbar>
      <PanelBody {...body} drawer={opened} />
      {trap}
    </div>
  );
}
