import { expectTypeOf, it } from 'vitest'
import { extend, omit, partial, pick } from '../../src/definition/derive.ts'
import { lazy } from '../../src/definition/lazy.ts'
import { record } from '../../src/definition/record.ts'
import { union } from '../../src/definition/union.ts'
import {
  createClient,
  defineApi,
  type Entity,
  entity,
  type Infer,
  type InferInput,
  list,
  resource,
} from '../../src/index.ts'
import { dateTime } from '../../src/schema/fields/dates.ts'
import * as z from 'zod'

const Base = entity({ fields: { id: z.number(), name: z.string() }, readonly: ['id'] })
const Cat = extend(Base, { fields: { kind: z.literal('cat'), lives: z.number() } })
const Dog = lazy(() => extend(Base, { fields: { kind: z.literal('dog'), at: dateTime() }, readonly: ['at'] }))

it('types derived entities', () => {
  expectTypeOf<Infer<typeof Dog>>().toEqualTypeOf<{ id: number; name: string; kind: 'dog'; at: Date }>()
  expectTypeOf<InferInput<typeof Dog>>().toEqualTypeOf<{ name: string; kind: 'dog' }>()
  const [Picked, Less, Some] = [pick(Cat, ['id', 'lives']), omit(Base, ['name']), partial(Base)]
  expectTypeOf<InferInput<typeof Picked>>().toEqualTypeOf<{ lives: number }>()
  expectTypeOf<Infer<typeof Less>>().toEqualTypeOf<{ id: number }>()
  expectTypeOf<InferInput<typeof Some>>().toEqualTypeOf<{ name?: string | undefined }>()
})

it('narrows a union beside an unknown member, and writes each member', async () => {
  const Pet = union([Cat, Dog], { discriminator: 'kind', unknown: 'pass' })
  const api = defineApi({ name: 'a', resources: { pets: resource({ path: '/pets', entity: Pet }) } })
  const { pets } = createClient(api, { baseUrl: 'https://a.test' })
  const pet = await pets.get(1)
  expectTypeOf(pet.id).toEqualTypeOf<number>()
  if (pet.kind === 'cat') expectTypeOf(pet.lives).toEqualTypeOf<number>()
  else if (pet.kind !== 'dog') expectTypeOf(pet).not.toBeNever()
  await pets.create({ kind: 'dog', name: 'Rex' })
  await pets.update(1, { lives: 1 })
  await pets.list({ where: { kind: 'cat', lives: { gt: 1 } } })
  // @ts-expect-error A cat has lives.
  await pets.create({ kind: 'cat', name: 'Tom' })
  // @ts-expect-error No such field.
  union([Cat, Dog], { discriminator: 'sort' })
})

it('types recursion, mutual too', () => {
  interface Folder {
    name: string
    children: Folder[]
  }
  const Folder = entity({ fields: { name: z.string(), children: list(lazy<Folder>(() => Folder)) } })
  expectTypeOf<InferInput<typeof Folder>['children']>().toEqualTypeOf<Folder[]>()
  interface Team {
    people: Person[]
  }
  interface Person {
    team: Team
  }
  const Team: Entity<Team, Team> = entity({ fields: { people: list(lazy(() => Person)) } })
  const Person: Entity<Person, Person> = lazy(() => entity({ fields: { team: Team } }))
  interface Node {
    next: Node[]
  }
  const Node: Entity<Node> = entity({ fields: { next: list(lazy(() => Node)) } })
  expectTypeOf<Infer<typeof Node>>().toEqualTypeOf<Node>()
})

it('types free keys', () => {
  const Open = entity({ fields: { count: z.number() }, rest: z.string() })
  const ByName = record(Base)
  expectTypeOf<Infer<typeof Open>['count']>().toEqualTypeOf<number>()
  expectTypeOf<Infer<typeof Open>['other']>().toEqualTypeOf<string>()
  expectTypeOf({ count: 1, other: 'a' }).toExtend<InferInput<typeof Open>>()
  expectTypeOf<Infer<typeof ByName>>().toEqualTypeOf<Record<string, { id: number; name: string }>>()
})
