import { expectTypeOf, it } from 'vitest'
import { z } from 'zod'
import { type Client, defineApi, endpoint } from '../../src/index.ts'

const params = { isHeated: z.boolean(), since: z.coerce.date<Date>() }
const api = defineApi({
  name: 'rooms',
  endpoints: { room: endpoint({ method: 'GET', path: '/{isHeated}/{since}', params }) },
})

it('takes a boolean or a time in a path as text', () => {
  type Params = Parameters<Client<typeof api>['room']>[0]['params']
  expectTypeOf<Params>().toEqualTypeOf<{ isHeated: 'true' | 'false'; since: string }>()
})
