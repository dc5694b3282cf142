import { describeWith, type PythonApp, startDjango } from '@restwright/test-services'
import { afterAll, beforeAll, describe, expect, it } from 'vitest'
import { z } from 'zod'
import { failedWith } from '../../src/client/failed-with.ts'
import { decimal } from '../../src/definition/decimal.ts'
import { defineApi, endpoint, entity, NotFoundError, paginate, resource } from '../../src/index.ts'
import { dateOnly, dateTime } from '../../src/schema/fields/dates.ts'
import { file } from '../../src/schema/fields/file.ts'
import { clientFor, WAYS } from '../support/both-ways.ts'

const naming = 'snake_case'
const id = z.number()
const shared = {
  id,
  title: z.string(),
  notes: z.string().optional(),
  unitPrice: decimal(),
  soldFrom: dateOnly(),
}
const Maker = entity({ name: 'Maker', fields: { id, name: z.string() } })
const Product = entity({ name: 'Product', fields: { ...shared, addedAt: dateTime(), maker: Maker }, naming })
const Written = entity({ name: 'Written', fields: { ...shared, maker: id }, naming, readonly: ['id'] })
const Summary = entity({ name: 'Summary', fields: { id, title: z.string(), maker: z.string() } })
const messages = z.array(z.string()).optional()
const Refusal = entity({ name: 'Refusal', fields: { unitPrice: messages, maker: messages }, naming })
const Upload = entity({ name: 'Upload', fields: { title: z.string(), scan: file() } })
const write = { body: Written, response: Written }
const upload = { body: Upload, bodyFormat: 'multipart' } as const

const shop = defineApi({
  name: 'shop',
  validationStatuses: [400],
  resources: {
    products: resource({
      path: '/products/',
      entity: Product,
      pagination: paginate.page({ items: 'results', total: 'count' }),
      errors: { 400: Refusal, 404: z.object({ detail: z.string() }) },
      routes: { list: { response: Summary }, create: write, update: write, replace: write },
    }),
    manuals: resource({
      path: '/manuals/',
      entity: entity({ name: 'Manual', fields: { id, title: z.string(), scan: z.url() }, readonly: ['id'] }),
      routes: { create: upload, update: upload },
      actions: {
        text: endpoint({
          method: 'GET',
          path: '/manuals/{id}/text/',
          response: z.object({ text: z.string() }),
        }),
      },
    }),
  },
})
const stool = { title: 'Stool', unitPrice: '1234567890.1234', soldFrom: '2025-01-01', maker: 2 }

describeWith('django', 'a definition written for Django REST framework', () => {
  let django: PythonApp
  beforeAll(async () => {
    django = await startDjango(new URL('shop.py', import.meta.url))
  }, 60_000)
  afterAll(() => django.stop())

  describe.each(WAYS)('%s', (way) => {
    const connect = async () => (await clientFor(way, shop, django.url)).products

    it('lists summaries, and reads a whole item with its decimal and its day', async () => {
      const products = await connect()
      expect((await products.all()).slice(0, 3)).toEqual(
        ['Lamp', 'Desk', 'Sofa'].map((title, index) => ({ id: index + 1, title, maker: 'Acme' })),
      )
      expect(await products.get(1)).toEqual({
        id: 1,
        title: 'Lamp',
        notes: 'Oak',
        unitPrice: '12.5000',
        soldFrom: '2024-02-29',
        addedAt: expect.any(Date),
        maker: { id: 1, name: 'Acme' },
      })
    })

    it('creates from another body, then changes and deletes at paths that end in a slash', async () => {
      const products = await connect()
      const made = await products.create(stool)
      expect(made).toMatchObject(stool)
      expect(await products.update(made.id, { maker: 1 })).toMatchObject({ ...stool, maker: 1 })
      expect(await products.replace(made.id, { ...stool, title: 'Bench' })).toMatchObject({
        title: 'Bench',
        maker: 2,
      })
      await products.delete(made.id)
      const error = await products.get(made.id).catch((thrown) => thrown)
      expect(error).toBeInstanceOf(NotFoundError)
      expect(failedWith(error, shop.products.get, 404) && error.body).toEqual({ detail: 'Not found.' })
    })

    it('gives a draft the whole item after a write that answers with less', async () => {
      const draft = (await connect()).draft(stool)
      expect(await draft.save()).toBe(true)
      expect(draft.saved).toMatchObject({ maker: { id: 2, name: 'Bolt' }, addedAt: expect.any(Date) })
      expect(draft.isDirty).toBe(false)
      draft.values.unitPrice = '0.1'
      expect(await draft.save()).toBe(true)
      expect(draft.saved).toMatchObject({ unitPrice: '0.1000', maker: { id: 2 } })
    })

    it('edits a summary, and leaves what it lacks alone', async () => {
      const products = await connect()
      const made = await products.create({ ...stool, notes: 'Pine' })
      const draft = products.edit((await products.all()).find((summary) => summary.id === made.id))
      draft.values.maker = 1
      expect(await draft.save()).toBe(true)
      expect(draft.saved).toMatchObject({
        notes: 'Pine',
        unitPrice: stool.unitPrice,
        maker: { name: 'Acme' },
      })
    })

    it("gives a 400 its declared body, and a draft its errors, in the app's names", async () => {
      const products = await connect()
      const values = { ...stool, unitPrice: '0.00001', maker: 99 }
      const refusal = {
        unitPrice: ['Ensure that there are no more than 4 decimal places.'],
        maker: ['Invalid pk "99" - object does not exist.'],
      }
      const error = await products.create(values).catch((thrown) => thrown)
      expect(failedWith(error, shop.products.create, 400) && error.body).toEqual(refusal)
      const draft = products.draft(values)
      expect(await draft.save()).toBe(false)
      expect(draft.errors).toEqual(refusal)
    })
  })

  // Files do not cross a gateway.
  it('reads an upload back as a URL, which a draft does not send again', async () => {
    const { manuals } = await clientFor('directly', shop, django.url)
    const draft = manuals.draft({ title: 'Guide', scan: new File(['first'], 'guide.txt') })
    const stored = async () => (await manuals.text({ params: { id: draft.saved.id } })).text
    expect(await draft.save()).toBe(true)
    expect(draft.values.scan).toBe(`${django.url}/media/guide.txt`)
    draft.values.title = 'Handbook'
    expect(await draft.save()).toBe(true)
    expect([draft.saved.title, await stored()]).toEqual(['Handbook', 'first'])
    draft.values.scan = new File(['second'], 'new.txt')
    expect(await draft.save()).toBe(true)
    expect([draft.values.scan, await stored()]).toEqual([`${django.url}/media/new.txt`, 'second'])
  })
})
