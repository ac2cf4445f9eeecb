import { container, type Definitions, plain, subject, topic } from '../definition';

const auditNamespace = {
  schema: plain('The schema of the audit table.', '"history"', 'The schema set for Envers, or else that of the audited table.'),
  catalog: plain('The catalog of the audit table.', '"archive"', 'The catalog set for Envers, or else that of the audited table.'),
};

const suffixed = 'The name of the audited table, followed by `_AUD`.';
const renaming = 'Renaming it leaves the history so far behind in the old table.';
const inRevision = 'None: a revision entity must have one.';

export const envers = {
  Audited: subject(
    'Records every change of the entity or attribute in an audit table.',
    'No history is kept.',
    'Bulk and native updates are not recorded. With Envers, the target of an audited association must be audited too, or be exempted.',
    '@Entity\n@Audited\nclass Contract { }',
    {
      targetAuditMode: topic(
        'Whether the target of the association has a history too.',
        '`AUDITED`.',
        'With `NOT_AUDITED`, old revisions show the target as it is today.',
        'RelationTargetAuditMode.NOT_AUDITED',
      ),
      targetNotFoundAction: topic(
        'What happens when an old revision refers to a target that is gone: `ERROR` or `IGNORE`.',
        '`DEFAULT`: the Envers settings decide.',
        'With `IGNORE`, a deleted target looks as if there had been none.',
        'RelationTargetNotFoundAction.IGNORE',
      ),
      auditParents: topic(
        'Superclasses whose attributes are audited as well.',
        'None.',
        'It is deprecated in favour of `@AuditOverride`.',
        '{Stored.class}',
      ),
      withModifiedFlag: topic(
        'Adds a column for each attribute that says whether the revision changed it.',
        '`false`.',
        'The audit table needs those extra columns.',
        'true',
      ),
      modifiedColumnName: topic(
        "The name of the attribute's modified flag column.",
        'A name that ends in `_MOD`.',
        'It matters only where modified flags are on.',
        '"price_changed"',
      ),
    },
  ),
  NotAudited: subject(
    'Leaves an attribute of an audited entity out of its history.',
    'Every attribute of an audited class is recorded.',
    'Old revisions come back without its value, and changing only this attribute makes no revision.',
    '@NotAudited\nInstant lastSeenAt;',
  ),
  AuditTable: subject(
    'Names the table that holds the history of an entity.',
    suffixed,
    'It does not switch auditing on; `@Audited` does.',
    '@Audited\n@AuditTable("contract_history")\nclass Contract { }',
    { value: plain('The name of the audit table.', '"contract_history"'), ...auditNamespace },
  ),
  SecondaryAuditTable: subject(
    'Names the audit table of a secondary table.',
    suffixed,
    renaming,
    '@SecondaryAuditTable(secondaryTableName = "terms", secondaryAuditTableName = "terms_history")',
    {
      secondaryTableName: plain('The table as `@SecondaryTable` names it.', '"terms"'),
      secondaryAuditTableName: plain('The name of its audit table.', '"terms_history"'),
    },
  ),
  SecondaryAuditTables: container('SecondaryAuditTable', renaming, [
    'secondaryTableName = "terms", secondaryAuditTableName = "terms_history"',
    'secondaryTableName = "fees", secondaryAuditTableName = "fees_history"',
  ]),
  AuditJoinTable: subject(
    "Names the table that holds the history of a collection's links.",
    'A name derived from the join table or from the two entities.',
    'A one-to-many with a join column and no `mappedBy` gets such a table too, although it has no join table.',
    '@ManyToMany\n@AuditJoinTable(name = "contract_parties_history")\nSet<Party> parties;',
    {
      name: plain('The name of the audit table.', '"contract_parties_history"', 'A derived name that ends in `_AUD`.'),
      ...auditNamespace,
      inverseJoinColumns: plain('The columns that refer to the elements.', '{@JoinColumn(name = "party_id")}', 'Derived names.'),
    },
  ),
  CollectionAuditTable: subject(
    'Names the audit table of an element collection.',
    suffixed,
    renaming,
    '@ElementCollection\n@CollectionAuditTable(name = "clauses_history")\nSet<String> clauses;',
    { name: plain('The name of the audit table.', '"clauses_history"'), ...auditNamespace },
  ),
  AuditMappedBy: subject(
    "Has Envers read a one-to-many that owns its join column from the child's history, so that it needs no audit table of its own.",
    'The links are recorded in an audit table of their own.',
    'The child needs a read-only many-to-one on the same column.',
    '@OneToMany\n@JoinColumn(name = "contract_id")\n@AuditMappedBy(mappedBy = "contract")\nList<Clause> clauses;',
    {
      mappedBy: plain("The child's attribute that points back.", '"contract"'),
      positionMappedBy: plain("The child's read-only attribute that holds its position in the list.", '"position"', 'None.'),
    },
  ),
  AuditOverride: subject(
    'Changes whether attributes from a mapped superclass or an embeddable are audited.',
    'They are audited as their own class says.',
    'Without it, attributes of a mapped superclass that is not `@Audited` are missing from the history.',
    '@Audited\n@AuditOverride(forClass = Stored.class)\nclass Contract extends Stored { }',
    {
      name: plain('The attribute meant.', '"createdAt"', 'All the attributes of `forClass`.'),
      isAudited: plain('Whether it is audited.', 'false', '`true`.'),
      auditJoinTable: plain("The audit table for the attribute's links.", '@AuditJoinTable(name = "parties_history")', 'The usual one.'),
      forClass: plain('The mapped superclass that declares the attribute.', 'Stored.class', 'The annotated class or embedded value.'),
    },
  ),
  AuditOverrides: container('AuditOverride', 'An entry covers one class, so each superclass in a chain needs its own.', [
    'forClass = Stored.class',
    'forClass = Dated.class',
  ]),
  RevisionEntity: subject(
    'Makes the entity the record of each revision, where you can add the user or the reason.',
    'Envers uses its own table, `REVINFO`.',
    'A persistence unit may have only one, and it must not be audited itself.',
    '@Entity\n@RevisionEntity(UserStamper.class)\nclass Revision { }',
    { value: plain('The `RevisionListener` that fills in each new revision.', 'UserStamper.class', 'No listener.') },
  ),
  RevisionNumber: subject(
    'Marks the `int` or `long` attribute that numbers the revisions.',
    inRevision,
    'The numbers must rise with time, which pooled id generators on several servers do not ensure.',
    '@Id\n@GeneratedValue\n@RevisionNumber\nlong id;',
  ),
  RevisionTimestamp: subject(
    'Marks the attribute that holds the time of a revision.',
    inRevision,
    'Envers sets it when it creates the revision, which is not the moment of commit.',
    '@RevisionTimestamp\nlong madeAt;',
  ),
  ModifiedEntityNames: subject(
    'Marks the attribute of the revision entity that collects the names of the changed entities.',
    'The names are not recorded.',
    'It must be a `Set<String>`, mapped as an element collection.',
    '@ElementCollection\n@ModifiedEntityNames\nSet<String> changed;',
  ),
} satisfies Definitions;
