export { FixtureError, MockAssertionError, UnmatchedRequestError } from './testing/errors.ts'
export {
  type FakeBackend,
  fakeBackend,
  type FakeBackendOptions,
  type FakeSeed,
} from './testing/fake-backend/fake-backend.ts'
export { type FixtureOptions, fixtures } from './testing/fixtures/fixtures.ts'
export { createMock, type Mock } from './testing/mock/create-mock.ts'
export type { RequestMatcher } from './testing/mock/matcher.ts'
export type { MockResponse, ReplyOptions } from './testing/mock/response.ts'
export type { MockRoute } from './testing/mock/route.ts'
export type { RedactOptions } from './testing/redaction/redactor.ts'
export type { SentRequest } from './testing/requests/sent-request.ts'
export { trace, type TraceEntry, type Tracer } from './testing/requests/trace.ts'
export { type DeliveryOptions, signDelivery, type SignedDelivery } from './testing/webhooks.ts'
