import type { Subject } from '../../reference';
import { container, type Definitions, type Options, plain, subject, topic } from './definition';

function callback(name: string, when: string, pitfall: string, method: string): Subject {
  return subject(`Runs the method ${when}.`, 'Only inherited callbacks and listeners run.', pitfall, `@${name}\nvoid ${method}() { }`);
}

const injection = {
  name: topic(
    "The name under which it can be looked up in the component's JNDI environment.",
    'None is needed for injection.',
    'It does not choose the persistence unit; `unitName` does.',
    '"persistence/shop"',
  ),
  unitName: topic(
    'The persistence unit to use, as persistence.xml names it.',
    'The only unit there is.',
    'With several units, leaving it out is ambiguous.',
    '"shop"',
  ),
} satisfies Options;

const lookupOnly = 'On a class it injects nothing: it only declares names to look up.';
const twoUnits = ['name = "shop", unitName = "shop"', 'name = "archive", unitName = "archive"'];

export const lifecycle = {
  PrePersist: callback(
    'PrePersist',
    'when a new entity is persisted, before its row is inserted',
    'A generated id may not be there yet.',
    'stampCreation',
  ),
  PostPersist: callback(
    'PostPersist',
    "after the entity's row is inserted, when a generated id is known",
    'The transaction can still roll back, so this is too early to tell the outside world.',
    'noteInsert',
  ),
  PreUpdate: callback(
    'PreUpdate',
    'before the row of a changed entity is updated',
    'It runs only if the entity is found changed, and never for a bulk update query.',
    'stampChange',
  ),
  PostUpdate: callback(
    'PostUpdate',
    "after the entity's row is updated",
    'It runs at flush, not at commit, and can run more than once in a transaction.',
    'noteUpdate',
  ),
  PreRemove: callback(
    'PreRemove',
    'when the entity is removed, directly or by cascade, before its row is deleted',
    'Bulk delete queries and `ON DELETE CASCADE` in the database bypass it.',
    'unlink',
  ),
  PostRemove: callback(
    'PostRemove',
    "after the entity's row is deleted",
    'The transaction can still roll back, so deleting files here can lose data.',
    'noteDelete',
  ),
  PostLoad: callback(
    'PostLoad',
    'after the entity is loaded or refreshed',
    'Changing a stored attribute here makes the entity dirty, so merely reading it causes an update.',
    'computeTotals',
  ),
  EntityListeners: subject(
    "Attaches classes whose callback methods run for this entity and its subclasses, before the entity's own.",
    "Only default listeners, inherited listeners and the entity's own callbacks run.",
    "A listener's callback takes the entity as its argument, and should not query or change other entities.",
    '@Entity\n@EntityListeners({AuditListener.class})\nclass Order { }',
    { value: plain('The listener classes, in the order in which they are called.', '{AuditListener.class}') },
  ),
  ExcludeDefaultListeners: subject(
    'Stops the default listeners of the persistence unit from running for this class and its subclasses.',
    'The default listeners declared in orm.xml run first.',
    'It drops all of them; list the ones you still want in `@EntityListeners`.',
    '@Entity\n@ExcludeDefaultListeners\nclass AuditEntry { }',
  ),
  ExcludeSuperclassListeners: subject(
    'Stops the listeners attached to superclasses from running for this class and its subclasses.',
    'Listeners of superclasses run before those of this class.',
    'Callback methods declared in the superclasses themselves still run.',
    '@Entity\n@ExcludeSuperclassListeners\nclass Draft extends Article { }',
  ),

  PersistenceContext: subject(
    'Injects an entity manager that the container manages.',
    'Nothing is injected.',
    'It works only in objects that the container creates, and you must not close the entity manager.',
    '@PersistenceContext\nEntityManager entities;',
    {
      ...injection,
      type: topic(
        'Whether the persistence context ends with each transaction (`TRANSACTION`) or lives with its bean (`EXTENDED`).',
        '`TRANSACTION`.',
        'An extended context is not thread-safe, so keep it out of shared beans.',
        'PersistenceContextType.EXTENDED',
      ),
      synchronization: topic(
        'Whether the context joins the current transaction by itself.',
        '`SYNCHRONIZED`.',
        'An `UNSYNCHRONIZED` context writes nothing until you call `joinTransaction()`.',
        'SynchronizationType.UNSYNCHRONIZED',
      ),
      properties: topic(
        'Settings passed to the provider for this entity manager.',
        'The settings of the unit.',
        'Unknown names are silently ignored.',
        '{@PersistenceProperty(name = "jakarta.persistence.lock.timeout", value = "2000")}',
      ),
    },
  ),
  PersistenceContexts: container('PersistenceContext', lookupOnly, twoUnits),
  PersistenceUnit: subject(
    'Injects the entity manager factory of a persistence unit.',
    'Nothing is injected.',
    'You must close every entity manager that you create from it.',
    '@PersistenceUnit\nEntityManagerFactory factory;',
    injection,
  ),
  PersistenceUnits: container('PersistenceUnit', lookupOnly, twoUnits),
  PersistenceProperty: subject(
    'One provider setting for an injected entity manager.',
    'The setting of the persistence unit applies.',
    'A name that the provider does not know is silently ignored.',
    '@PersistenceContext(properties = {\n  @PersistenceProperty(name = "jakarta.persistence.lock.timeout", value = "2000")\n})',
    { name: plain('The name of the setting.', '"jakarta.persistence.lock.timeout"'), value: plain('Its value, as a string.', '"2000"') },
  ),
} satisfies Definitions;
