import { describe, expect, it } from 'vitest'
import { arrayOf, inQuery, integer, objectOf, reads, ref, text, writes } from '../generate/support.ts'
import { read, write } from '../support/project.ts'
import { importAgain, importFirst, names } from './support.ts'

const schemas = { Pet: objectOf({ id: text, name: text }) }
const get = (schema: object, more: object = {}) => ({ get: reads(schema, { tags: ['pets'], ...more }) })
const LIST = { '/pets': get(arrayOf(ref('Pet')), { operationId: 'listPets' }) }
const PETS = { ...LIST, '/pets/{id}': get(ref('Pet'), { operationId: 'showPet' }) }

describe('an operation keeps its name', () => {
  it('when a new one before it wants the same', async () => {
    await importFirst({ '/b': get(text, { operationId: 'pets_find' }) })
    await importAgain({
      '/a': get(text, { operationId: 'find' }),
      '/b': get(text, { operationId: 'pets_find' }),
    })
    expect(names()).toEqual({ 'GET /a': 'pets.getA', 'GET /b': 'pets.find' })
  })

  it('when its tag and its id change, or its path does', async () => {
    await importFirst(LIST, { schemas })
    await importAgain({ '/pets': get(text, { tags: ['animals'], operationId: 'all' }) })
    const output = await importAgain({ '/v2/pets': get(text, { tags: ['animals'], operationId: 'all' }) })
    expect(names()).toEqual({ 'GET /v2/pets': 'pets.listPets' })
    expect(output).toContain('pets.listPets: its path was /pets, and is now /v2/pets')
  })

  it('when a new one would complete a resource, until --upgrade', async () => {
    await importFirst(LIST, { schemas })
    await importAgain(PETS, { schemas })
    expect(Object.values(names())).toEqual(['pets.listPets', 'pets.showPet'])
    expect(await importAgain(PETS, { schemas }, '--upgrade')).toContain(
      'Renamed (2):\n  pets.listPets is now pets.list\n  pets.showPet is now pets.get',
    )
  })

  it('when a namespace that was one resource gains others, or stops having them', async () => {
    const toys = { '/toys': get(arrayOf(ref('Pet'))), '/toys/{id}': get(ref('Pet')) }
    await importFirst(PETS, { schemas })
    await importAgain({ ...toys, ...PETS }, { schemas })
    expect(Object.values(names())).toEqual(['pets.getToys', 'pets.getToysById', 'pets.list', 'pets.get'])
    await importAgain({ ...toys, ...PETS }, { schemas }, '--upgrade')
    await importAgain(PETS, { schemas })
    expect(Object.values(names())).toEqual(['pets.pets.list', 'pets.pets.get'])
  })

  it("when a new one has a better claim to a resource's update", async () => {
    const update = writes(ref('Pet'), ref('Pet'), { tags: ['pets'] })
    await importFirst({ ...PETS, '/pets/{id}': { ...PETS['/pets/{id}'], post: update } }, { schemas })
    await importAgain(
      { ...PETS, '/pets/{id}': { ...PETS['/pets/{id}'], patch: update, post: update, put: update } },
      { schemas },
    )
    expect(names()).toMatchObject({
      'POST /pets/{id}': 'pets.update',
      'PATCH /pets/{id}': 'pets.patchPetsById',
      'PUT /pets/{id}': 'pets.replace',
    })
  })

  it('unless the config names it, or makes its resource', async () => {
    const paths = { ...LIST, '/pets/{chip}': get(ref('Pet'), { operationId: 'showPet' }), '/x': get(text) }
    await importFirst(paths, { schemas })
    write('restwright.config.json', {
      operations: { 'GET /x': { name: 'ping' } },
      schemas: { Pet: { id: 'name' } },
    })
    await importAgain(paths, { schemas })
    expect(Object.values(names())).toEqual(['pets.pets.list', 'pets.pets.get', 'pets.ping'])
  })
})

it('keeps the envelopes and the identifier of a resource whose schemas gain properties', async () => {
  const version = (more: object, fields: object) =>
    [
      {
        '/pets': get(objectOf({ pets: arrayOf(ref('Pet')), ...more })),
        '/pets/{pet}': get(objectOf({ pet: ref('Pet'), ...more })),
      },
      { schemas: { Pet: objectOf({ id: text, ...fields }) } },
    ] as const
  await importFirst(...version({}, {}))
  const before = read('out/pets.ts')
  await importAgain(...version({ links2: arrayOf(text) }, { pet: text }))
  expect(read('out/pets.ts')).toBe(before)
})

describe('pagination', () => {
  const list = (...parameters: object[]) => ({ ...PETS, '/pets': get(arrayOf(ref('Pet')), { parameters }) })
  const offsets = [inQuery('offset', integer), inQuery('limit', integer)]
  const pages = [inQuery('page', { ...integer, default: 1 })]

  it('is not added to a list that had none, and the report has the doubt', async () => {
    await importFirst(list(), { schemas })
    await importAgain(list(...offsets), { schemas })
    expect(read('out/pets.ts')).not.toMatch(/paginate|actions/)
    expect(JSON.parse(read('out/report.json')).doubts).toMatchObject([
      { at: 'GET /pets', topic: 'pagination' },
    ])
    expect(await importAgain(list(...offsets), { schemas }, '--upgrade')).toContain('its pagination was none')
  })

  it('keeps its style while the description has the parameters', async () => {
    await importFirst(list(...pages), { schemas })
    await importAgain(list(...pages, ...offsets), { schemas })
    expect(read('out/pets.ts')).toContain('paginate.page')
    expect(await importAgain(list(...offsets), { schemas })).toMatch(/Breaking.*is now paginate\.offset/s)
  })

  it('follows the config', async () => {
    await importFirst(list(...pages), { schemas })
    write('restwright.config.json', { operations: { 'GET /pets': { pagination: false } } })
    await importAgain(list(...pages), { schemas })
    expect(read('out/pets.ts')).not.toContain('paginate')
  })
})

describe('a schema', () => {
  it('keeps its short name when another wants it, until --upgrade', async () => {
    const both = { schemas: { 'a.b.v1.Pod': schemas.Pet, 'a.b.v0.Pod': schemas.Pet } }
    const paths = { '/a': get(ref('a.b.v1.Pod')), '/b': get(ref('a.b.v0.Pod')) }
    await importFirst({ '/a': paths['/a'] }, both)
    await importAgain(paths, both)
    expect(JSON.parse(read('out/report.json')).lock.schemas).toEqual({
      ABV0Pod: 'a.b.v0.Pod',
      Pod: 'a.b.v1.Pod',
    })
    expect(await importAgain(paths, both, '--upgrade')).toContain('the type Pod is now ABV1Pod')
  })

  it('keeps its name apart from its copy in a union, which has the same keys', async () => {
    const discriminator = { propertyName: 'name', mapping: { pet: 'Pet', toy: 'Toy' } }
    const tagged = { '/b': get({ oneOf: [ref('Pet'), ref('Toy')], discriminator }) }
    const both = { schemas: { ...schemas, Toy: objectOf({ name: text }) } }
    await importFirst(tagged, both)
    expect(await importAgain({ '/a': get(ref('Pet')), ...tagged }, both)).not.toContain('Breaking')
    expect(read('out/pets.ts')).toContain('union([Pet, Toy]')
  })

  it('keeps its type while the description has it', async () => {
    await importFirst({ '/a': get(ref('Pet')) }, { schemas })
    await importAgain({ '/a': get(schemas.Pet) }, { schemas })
    expect(read('out/schemas.ts')).toContain('interface Pet ')
  })

  it('keeps the names of fields that collide, when one comes and when one goes', async () => {
    const query = (...keys: string[]) => ({
      '/a': get(text, { parameters: keys.map((key) => inQuery(key)) }),
    })
    await importFirst(query('user_id'))
    expect(await importAgain(query('userId', 'user_id'))).toContain(
      'Added (1):\n  pets.getA query.userId2\n\n',
    )
    await importAgain(query('userId'))
    expect(read('out/pets.ts')).toContain("keys: { userId2: 'userId' }")
  })
})
