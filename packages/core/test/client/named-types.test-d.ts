import { expectTypeOf, test } from 'vitest'
import { z } from 'zod'
import {
  type ApiResource,
  type CacheEvent,
  type ClientEvents,
  type ClientOptions,
  defineApi,
  endpoint,
  entity,
  type EntityOf,
  type IdOf,
  type InvalidateEvent,
  type ListInput,
  type ParamsOf,
  type ParamValue,
  resource,
  type Telemetry,
  type ValuesOf,
} from '../../src/index.ts'
import { openTelemetry } from '../../src/otel.ts'

const Post = entity({ name: 'Post', fields: { id: z.number(), title: z.string() }, readonly: ['id'] })
const blog = defineApi({
  name: 'blog',
  resources: { posts: resource({ path: '/users/{userId}/posts', entity: Post }) },
  endpoints: { report: endpoint({ method: 'GET', path: '/reports/{year}' }) },
})

type InputOf<Operation extends { $types?: { input: unknown } }> = NonNullable<Operation['$types']>['input']
type PartsOf<R extends ApiResource> = [EntityOf<R>, ValuesOf<R>, IdOf<R>, ParamsOf<R>]

// A package that exports a definition can emit its declarations only if each type in it can be imported.
test('the entry names the types that a definition is made of', () => {
  expectTypeOf<InputOf<typeof blog.report>['params']>().toEqualTypeOf<{ year: ParamValue }>()
  expectTypeOf<InputOf<typeof blog.posts.list>>().toEqualTypeOf<ListInput<typeof blog.posts>>()
  expectTypeOf<PartsOf<typeof blog.posts>>().toEqualTypeOf<
    [{ id: number; title: string }, { title: string }, number, { params: { userId: ParamValue } }]
  >()
})

test('the entry names what listeners and options are given', () => {
  expectTypeOf<ClientEvents['invalidate']>().toEqualTypeOf<InvalidateEvent>()
  expectTypeOf<ClientEvents['cache']>().toEqualTypeOf<CacheEvent>()
  expectTypeOf<ClientOptions['telemetry']>().toEqualTypeOf<Telemetry | undefined>()
  expectTypeOf(openTelemetry()).toEqualTypeOf<Telemetry>()
})
