import { asRead, requireAsRead } from '../../../shared/contract/as-read.ts';
import { ZONES_MAX, type Zone } from '../../../shared/occupancy.ts';
import { Refusal } from '../../../shared/refusal.ts';
import type { Movement } from '../../../shared/site/facts.ts';
import { searchForm } from '../../../shared/text.ts';
import { zoneTag } from '../../../shared/zone-tag.ts';
import { today } from '../../books/day/day.ts';
import { recordAction } from '../../books/journal/journal.ts';
import type { Core, Topic } from '../../platform/core/core.ts';
import { environmentOf } from '../../platform/settings/settings.ts';
import { allZones, removeZone, saveZone } from '../../selling/zones/zones.ts';
import type { SiteLink } from '../../site/link.ts';
import { readFromHub } from '../../site/reading.ts';
import { movementNow, notePassage, undoPassage } from './movements.ts';

/** An id that an installer can type in a configuration file, and whose tag no other zone has. */
function freeId(name: string, others: Zone[]): string {
  const stem =
    searchForm(name)
      .replace(/[^a-z\d]+/g, '-')
      .replace(/^-|-$/g, '') || 'zone';
  const isTaken = (id: string): boolean => others.some((zone) => zoneTag(zone.id) === zoneTag(id));
  let id = stem;
  for (let number = 2; isTaken(id); number++) id = `${stem}-${number}`;
  return id;
}

export function zoneCommands(core: Core, site: SiteLink | null): Topic<'zone'> {
  const { store, settings } = core;
  const find = (id: string | null): Zone | undefined => allZones(store).find((zone) => zone.id === id);
  function existing(id: string): Zone {
    const zone = find(id);
    if (!zone) throw new Refusal('not-found');
    return zone;
  }
  function note(id: string, said: Pick<Movement, 'way' | 'heads' | 'note' | 'by'>): undefined {
    store.write(() => notePassage(core, movementNow(core, { ...said, zone: existing(id).id })));
  }
  function ownGroup(id: string): Pick<Movement, 'heads' | 'note'> | undefined {
    const sql =
      "SELECT heads, note FROM movements WHERE id = ? AND way = 'group' AND day = ? AND NOT unwalked";
    return store.get(sql, id, today(core));
  }

  return {
    'zone.correct': ({ id, present }, by) => note(id, { way: 'correction', heads: present, by }),
    'zone.group': ({ id, direction, heads, name }, by) =>
      note(id, { way: direction === 'in' ? 'group' : 'exit', heads, note: name, by }),
    async 'zone.log'(days) {
      if (!site) return { days: [], decisions: [] };
      const log = await readFromHub(site, 'zones.read', { ...days, environment: environmentOf(settings) });
      return { ...log, decisions: log.decisions.map((each) => ({ ...each, canUndo: !!ownGroup(each.id) })) };
    },
    'zone.undo'({ id }, by) {
      const group = ownGroup(id);
      if (!group) throw new Refusal('stale');
      store.write(() => {
        undoPassage(core, id);
        recordAction(core, by, 'zone', `${group.note} (${group.heads}) : groupe annulé`);
      });
    },
    'zone.save'({ id, read, ...fields }, by) {
      const saved = find(id);
      requireAsRead(read, saved && asRead(saved));
      const others = allZones(store).filter((zone) => zone.id !== id);
      if (others.length >= ZONES_MAX) throw new Refusal('too-many-zones', String(ZONES_MAX));
      if (others.some(({ name }) => searchForm(name) === searchForm(fields.name)))
        throw new Refusal('zone-name-taken', fields.name);
      store.write(() => {
        saveZone(store, { ...fields, id: id === null ? freeId(fields.name, others) : existing(id).id });
        recordAction(
          core,
          by,
          'zone',
          `${fields.name} : ${fields.limit ?? '-'} / ${fields.dailyLimit ?? '-'}`,
        );
      });
    },
    'zone.remove'({ id }, by) {
      const opener = store.get<{ name: string }>(
        "SELECT name FROM products, json_each(coalesce(credit, ticket), '$.zones') WHERE value = ?",
        id,
      );
      if (opener) throw new Refusal('zone-in-use', opener.name);
      store.write(() => {
        recordAction(core, by, 'zone', `${existing(id).name} : suppression`);
        removeZone(store, id);
      });
    },
  };
}
