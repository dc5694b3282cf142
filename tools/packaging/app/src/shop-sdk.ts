// As sdk.ts, for the kinds of fields and routes that the blog lacks.
import {
  amendApi,
  createClient,
  dateOnly,
  dateTime,
  decimal,
  defineApi,
  download,
  endpoint,
  entity,
  extend,
  file,
  int64,
  lazy,
  list,
  namespace,
  omit,
  openEnum,
  paginate,
  partial,
  pick,
  poll,
  record,
  resource,
  union,
  unixTime,
} from '@restwright/core'
import * as z from 'zod'

export const Order = entity({
  name: 'Order',
  fields: {
    id: int64(),
    state: openEnum(['open', 'paid']),
    total: decimal(),
    dueOn: dateOnly(),
    createdAt: dateTime(),
    paidAt: unixTime(),
    labels: record(z.string()),
  },
  readonly: ['id'],
})
export const NewOrder = pick(Order, ['total', 'dueOn'])
export const OrderChanges = partial(omit(Order, ['createdAt']))
export const NotedOrder = extend(Order, { fields: { note: z.string() } })
export const Labels = entity({ fields: { app: z.string() }, rest: z.string() })

const Card = entity({ fields: { kind: z.literal('card'), last4: z.string() } })
const Cash = entity({ fields: { kind: z.literal('cash') } })
export const Payment = union([Card, Cash], { discriminator: 'kind', unknown: 'pass' })

export interface Shelf {
  shelves: Shelf[]
}
export const Shelf = entity({ fields: { shelves: list(lazy<Shelf>(() => Shelf)) } })

const Task = z.object({ done: z.boolean() })
export const task = endpoint({ method: 'GET', path: '/tasks/{id}', response: Task })
export const untilDone = poll({
  accepted: z.object({ id: z.number() }),
  status: task,
  input: ({ id }) => ({ params: { id } }),
  done: ({ done }) => done,
})

export const byCursor = paginate.cursor({ items: 'data', next: 'next', meta: z.object({ took: z.number() }) })

export const orders = resource({
  path: '/stores/{store}/orders',
  entity: Order,
  pagination: byCursor,
  errors: { 409: z.object({ reason: z.string() }) },
  routes: {
    create: { body: NewOrder, response: NotedOrder },
    update: { body: OrderChanges, headers: z.object({ 'if-match': z.string() }) },
  },
})

export const sales = namespace({
  orders,
  search: endpoint({ method: 'GET', path: '/search', response: Order, pagination: byCursor }),
  pay: endpoint({ method: 'POST', path: '/pay', body: Payment, response: { 200: Payment, 202: Task } }),
})

export const shop = defineApi({
  name: 'shop',
  endpoints: {
    sales,
    task,
    reindex: endpoint({ method: 'POST', path: '/reindex', job: untilDone }),
    feed: endpoint({ method: 'GET', path: '/feed', events: Order }),
    upload: endpoint({
      method: 'POST',
      path: '/photos',
      body: entity({ fields: { photo: file() } }),
      bodyFormat: 'multipart',
    }),
    photo: endpoint({ method: 'GET', path: '/photos/{id}', responseFormat: 'binary' }),
  },
})
export const cachedShop = amendApi(shop, { task: { cache: { ttl: 1000 } } })

export const openShop = (baseUrl: string) => createClient(shop, { baseUrl })

type Shop = ReturnType<typeof openShop>
export const params = { store: 'main' }
export const salesHandle = shop.sales
export const salesOf = (client: Shop) => client.sales
export const listOrders = (client: Shop) => client.sales.orders.list({ params })
export const newOrder = (client: Shop) => client.sales.orders.draft({}, { params })
export const search = (client: Shop) => client.sales.search()
export const pay = (client: Shop) => client.sales.pay({ body: { kind: 'cash' } })
export const reindex = (client: Shop) => client.reindex()
export const openFeed = (client: Shop) => client.feed()
export const getPhoto = (client: Shop) => download(client.photo, { params: { id: 1 } })
