// `released/shop` is what Restwright 0.1.0 wrote for `released/shop.json`. Never write it anew.
import { cpSync, readFileSync } from 'node:fs'
import { join } from 'node:path'
import { expect, it, onTestFinished } from 'vitest'
import { json, load, makeProject, objectOf, reads, ref, text, typeErrors } from '../generate/support.ts'
import { cli, serve, write } from '../support/project.ts'

const RELEASED = join(import.meta.dirname, 'released')
const USAGE = `
import { createApiClient, type Order, type Pet, type PetInput } from './index.js'
const shop = createApiClient({ baseUrl: '', credentials: { apiKey: 'k' } })
const input: PetInput = { petName: 'Rex' }
export const pets: Pet[] = [...(await shop.pets.all()), await shop.pets.create(input), await shop.pets.adopt({ params: { id: '1' } })]
export const orders: Order[] | undefined = (await shop.store.listOrders({ query: { page: 2 } })).orders
for await (const order of await shop.store.chatStream()) orders?.push({ totalPrice: order.totalPrice })
`

function released() {
  const { dir, remove } = makeProject()
  onTestFinished(remove)
  cpSync(join(RELEASED, 'shop'), dir, { recursive: true })
  return dir
}

async function expectToWork(dir: string) {
  expect(await typeErrors(dir, USAGE)).toBe('')
  const { url, requests } = await serve(({ url: path }, response) => {
    const pets = path!.includes('page=1') ? [{ id: 1, pet_name: 'Rex', born_at: '2020-01-02T00:00:00Z' }] : []
    response.writeHead(200, { 'content-type': 'application/json' }).end(JSON.stringify(pets))
  })
  const shop = (await load(dir)).createApiClient({ baseUrl: url, credentials: { apiKey: 'secret' } })
  onTestFinished(() => shop.$close())
  expect(await shop.pets.all()).toEqual([{ id: 1, petName: 'Rex', bornAt: new Date('2020-01-02') }])
  expect(requests[0]!.headers['x-key']).toBe('secret')
}

it('compiles and runs the code of an earlier release', () => expectToWork(released()))

it("keeps an earlier release's names when the description gains rivals for each", async () => {
  const dir = released()
  const api = JSON.parse(readFileSync(join(RELEASED, 'shop.json'), 'utf8'))
  const { components } = api
  components.securitySchemes = {
    apiKey: { type: 'apiKey', in: 'query', name: 'key' },
    ...components.securitySchemes,
  }
  components.schemas.Order = objectOf({ rank: text })
  components.schemas.PetInput = objectOf({ note: text })
  components.schemas.Pet.properties.petName = text
  api.paths = {
    '/ranks': { get: reads(ref('Order'), { tags: ['store'], operationId: 'chatStream' }) },
    '/shelters/{shelter}/pets': { put: reads(text, { tags: ['pets'], requestBody: json(ref('PetInput')) }) },
    ...api.paths,
  }
  write(join(dir, 'api.json'), api)
  const run = (...flags: string[]) => cli('import', join(dir, 'api.json'), '--out', dir, ...flags)
  const { output } = await run()
  expect(output).toContain('pets.putSheltersPets (PUT /shelters/{shelter}/pets)')
  expect(output).not.toMatch(/Renamed|Removed|Breaking/)
  expect((await run('--check')).code).toBe(0)
  await expectToWork(dir)
})
