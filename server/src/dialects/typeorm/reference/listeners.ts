import type { ReferenceTable } from '../../reference';

export const listenerDecorators: ReferenceTable = {
  BeforeInsert: {
    meaning: "Runs the method before the entity's INSERT, in time to change what is stored.",
    default: 'Called with no arguments; a returned promise is awaited.',
    pitfall:
      'It runs only on instances of the class, so `save({ ... })` with a plain object skips it. Build the entity with `create` or `new`.',
    example: '@BeforeInsert()\nsetSlug() {\n  this.slug = slugify(this.title);\n}',
    options: {},
  },
  AfterInsert: {
    meaning: "Runs the method after the entity's INSERT, when generated values such as the id are set.",
    default: 'Called with no arguments; a returned promise is awaited.',
    pitfall: 'The transaction is still open and may yet roll back, so it is too early to tell other systems.',
    example: "@AfterInsert()\nlogInsert() {\n  console.log('inserted', this.id);\n}",
    options: {},
  },
  BeforeUpdate: {
    meaning: 'Runs the method before `save` writes changes to an existing entity.',
    default: 'Not called when `save` finds nothing changed.',
    pitfall: '`update(id, { ... })` with a plain object skips it. Hashing a password here hashes it again on every unrelated change.',
    example: '@BeforeUpdate()\nrefreshSlug() {\n  this.slug = slugify(this.title);\n}',
    options: {},
  },
  AfterUpdate: {
    meaning: 'Runs the method after `save` has written changes to an existing entity.',
    default: 'Not called when `save` finds nothing changed.',
    pitfall: 'Values assigned here are not part of that UPDATE, and the old values are available only to a subscriber.',
    example: "@AfterUpdate()\nlogUpdate() {\n  console.log('updated', this.id);\n}",
    options: {},
  },
  BeforeRemove: {
    meaning: "Runs the method before `remove` deletes the entity's row.",
    default: 'Called with no arguments; a returned promise is awaited.',
    pitfall: "Neither `delete` nor a database's ON DELETE CASCADE runs it, as they load no entity.",
    example: "@BeforeRemove()\nrefuseIfPaid() {\n  if (this.paid) throw new Error('Paid invoices are kept');\n}",
    options: {},
  },
  AfterRemove: {
    meaning: "Runs the method after `remove` has deleted the entity's row.",
    default: 'Called with no arguments; `delete` does not call it.',
    pitfall: 'The primary key has already been cleared from the object; copy it in `@BeforeRemove` if you need it.',
    example: "@AfterRemove()\nlogRemoval() {\n  console.log('removed', this.title);\n}",
    options: {},
  },
  BeforeSoftRemove: {
    meaning: "Runs the method before `softRemove` sets the entity's `@DeleteDateColumn`.",
    default: 'Called with no arguments; `softDelete` does not call it.',
    pitfall: 'The statement writes only the delete date, update date and version, so other changes made here are not stored.',
    example: "@BeforeSoftRemove()\nrefuseIfLocked() {\n  if (this.locked) throw new Error('The page is locked');\n}",
    options: {},
  },
  AfterSoftRemove: {
    meaning: "Runs the method after `softRemove` has set the entity's `@DeleteDateColumn`.",
    default: 'Called with no arguments; a returned promise is awaited.',
    pitfall: '`softDelete` works from a condition, loads no entity and so never runs it.',
    example: "@AfterSoftRemove()\nlogArchival() {\n  console.log('archived', this.id);\n}",
    options: {},
  },
  BeforeRecover: {
    meaning: "Runs the method before `recover` clears the entity's `@DeleteDateColumn`.",
    default: 'Called with no arguments; a returned promise is awaited.',
    pitfall: '`restore` skips it. Load the entity with `withDeleted: true` and pass it to `recover`.',
    example: "@BeforeRecover()\nrefuseIfPurged() {\n  if (this.purged) throw new Error('The content is gone');\n}",
    options: {},
  },
  AfterRecover: {
    meaning: "Runs the method after `recover` has cleared the entity's `@DeleteDateColumn`.",
    default: 'Called with no arguments; `restore` does not call it.',
    pitfall: 'Values assigned here are not stored until the entity is saved again.',
    example: "@AfterRecover()\nlogRecovery() {\n  console.log('recovered', this.id);\n}",
    options: {},
  },
  AfterLoad: {
    meaning: 'Runs the method on each entity that a query has built, related ones included.',
    default: 'Not called for raw results such as `getRawMany`.',
    pitfall: 'Columns and relations that the query did not select are `undefined` here.',
    example: '@AfterLoad()\nsetFullName() {\n  this.fullName = `${this.firstName} ${this.lastName}`;\n}',
    options: {},
  },
  EventSubscriber: {
    meaning: 'Marks a class whose methods, such as `beforeInsert`, receive the events of entities and transactions.',
    default: 'It hears about every entity, unless its `listenTo` returns one class.',
    pitfall: "It must also be in the data source's `subscribers`. Query through `event.manager` to stay inside the running transaction.",
    example:
      '@EventSubscriber()\nclass BookSubscriber implements EntitySubscriberInterface<Book> {\n  listenTo() {\n    return Book;\n  }\n}',
    options: {},
  },
};
