import { asRead, requireAsRead } from '../../../shared/contract/as-read.ts';
import type { Member } from '../../../shared/contract/office.ts';
import { Refusal } from '../../../shared/refusal.ts';
import { recordAction } from '../../books/journal/journal.ts';
import type { Core, Topic } from '../../platform/core/core.ts';
import { isStorageFault } from '../../platform/store/store.ts';
import { findMember, removeMember, saveMember } from './members.ts';
import { identify } from './pin.ts';
import type { Session } from './session.ts';

export function signIn(core: Core, session: Session, member: Member): void {
  try {
    recordAction(core, member.name, 'sign-in');
  } catch (error) {
    // On a full disk, a manager must still be able to get in and see why nothing sells.
    if (!isStorageFault(error)) throw error;
  }
  session.enter(member.id);
}

export function staffCommands(core: Core, session: Session): Topic<'staff'> {
  const { store } = core;
  function existing(id: string): Member {
    const member = findMember(store, id);
    if (!member) throw new Refusal('not-found');
    return member;
  }

  return {
    'staff.sign-in': ({ id, pin }) => void signIn(core, session, identify(core, [existing(id)], pin)),
    'staff.lock': () => void session.lock(),
    // This command does nothing itself: any staff command postpones the lock.
    'staff.stay': () => undefined,

    'staff.save'({ id, name, role, pin, read }, by) {
      const saved = id === null ? null : findMember(store, id);
      requireAsRead(read, saved && asRead(saved));
      store.write(() => {
        saveMember(store, { id: id === null ? core.newId() : existing(id).id, name, role }, pin);
        recordAction(core, by, 'staff', `${name} : ${role === 'manager' ? 'responsable' : 'caisse'}`);
      });
    },

    'staff.remove'({ id }, by) {
      store.write(() => {
        recordAction(core, by, 'staff', `${existing(id).name} : suppression`);
        removeMember(store, id);
      });
    },
  };
}
