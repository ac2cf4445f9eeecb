import { GeneratedValue, Id, MappedSuperclass } from 'jpa';

@MappedSuperclass()
export abstract class Identified<Key> {
  @Id()
  @GeneratedValue()
  id!: Key;
}
