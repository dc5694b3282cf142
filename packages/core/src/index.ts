export { apiKey, type ApiKeyOptions } from './auth/api-key.ts'
export { basic } from './auth/basic.ts'
export { bearer, type BearerOptions, type TokenProvider } from './auth/bearer.ts'
export { combineAuth } from './auth/combine.ts'
export { schemeAuth } from './auth/scheme-auth.ts'
export { digest } from './auth/digest.ts'
export { signer, type SignerOptions } from './auth/signer.ts'
export type { RefreshContext, TokenSource } from './auth/token-source.ts'
export type { Authenticator, CallContext, Credentials, SignableRequest } from './call/authenticator.ts'
export type {
  CacheEvent,
  CallEvent,
  ClientEvents,
  CoordinatorEvent,
  DriftEvent,
  InvalidateEvent,
} from './call/events.ts'
export type { RetryContext, RetryOptions } from './call/retry-options.ts'
export type { Members as ClientMembers } from './client/bind-client.ts'
export { type Client, createClient, type StreamedResponse } from './client/create-client.ts'
export { download, type Download, type DownloadOptions, downloadUrl } from './client/download.ts'
export { createGatewayClient, type GatewayClient } from './client/create-gateway-client.ts'
export type { Draft, DraftOptions, DraftValues, NewDraft } from './client/drafts/types.ts'
export type { EndpointClient, PagedEndpointClient } from './client/endpoint-client.ts'
export { failedWith } from './client/failed-with.ts'
export type { QueryBuilder } from './client/queries/types.ts'
export { belongsTo, hasMany, hasOne } from './client/relations/define.ts'
export type { ResourceClient } from './client/resource-client.ts'
export type { WalkOptions } from './client/walks/walk.ts'
export { amendApi } from './definition/api/amend-api.ts'
export type { Api } from './definition/api/api.ts'
export { defineApi } from './definition/api/define-api.ts'
export type {
  AnyApi,
  ApiNamespace,
  ApiOperation,
  ApiResource,
  BuiltInOperations,
  EditableOf,
  EntityOf,
  IdOf,
  ListInput,
  Operations,
  ParamsOf,
  ResourceOf,
  PageOf,
  ResultOf,
  RouteInput,
  ValuesOf,
} from './definition/api/handles.ts'
export type { IncludePath, RelationGraph, WithIncluded } from './definition/api/include-types.ts'
export type { RelationDefinition } from './definition/api/relation-definitions.ts'
export { decimal } from './definition/decimal.ts'
export { extend, omit, partial, pick } from './definition/derive.ts'
export { entity } from './definition/entity.ts'
export { lazy } from './definition/lazy.ts'
export { type LocalModel, localModel } from './definition/local-model.ts'
export { record } from './definition/record.ts'
export type { EndpointInput } from './definition/routes/call-types.ts'
export { type Endpoint, endpoint } from './definition/routes/endpoint.ts'
export { group } from './definition/routes/group.ts'
export { type Namespace, namespace } from './definition/routes/namespace.ts'
export { type Resource, resource } from './definition/routes/resource.ts'
export type { RouteOptions } from './definition/routes/route-options.ts'
export { union, type UnknownMember, type UnknownTag } from './definition/union.ts'
export { jsonApiInclude } from './dialects/json-api-include.ts'
export { jsonApiDialect } from './dialects/json-api.ts'
export { jsonServerDialect } from './dialects/json-server.ts'
export { odataDialect } from './dialects/odata.ts'
export { plainDialect, type PlainDialectOptions } from './dialects/plain.ts'
export type { Entity, InferInput } from './entity/model.ts'
export {
  AuthError,
  ConnectionError,
  DefinitionError,
  type FieldErrors,
  InputError,
  JobError,
  LimitError,
  PaginationError,
  ParseError,
  RestwrightError,
  SchemaError,
  type SchemaIssue,
  ThrottleError,
  TimeoutError,
  type WrittenAnswer,
} from './errors/errors.ts'
export type { GatewayClientOptions, GatewaySettings } from './gateway/browser/gateway-options.ts'
export type { BodyFormat, BodyReader, Codec, ExpectedBody, ResponseFormat } from './http/codec.ts'
export type { HeaderMap } from './http/headers.ts'
export {
  BadRequestError,
  ConflictError,
  ForbiddenError,
  HttpError,
  NotFoundError,
  RateLimitError,
  ServerError,
  UnauthorizedError,
  ValidationError,
} from './http/http-errors.ts'
export type { Query, QueryEncoder, QueryStyle } from './http/query.ts'
export type { ApiRequest, Middleware, Progress } from './http/request.ts'
export { type ApiResponse, createResponse } from './http/response.ts'
export { jobFailed } from './jobs/job-failed.ts'
export { poll } from './jobs/poll.ts'
export type { Logger, LogLevel } from './log/logger.ts'
export type { EventStream } from './model/event-stream.ts'
export type { Where } from './model/input/criteria.ts'
export type { Dialect, Filter, SortKey } from './model/input/dialect.ts'
export type { Job, JobInput } from './model/job.ts'
export type {
  Page,
  PageAnswer,
  PageFacts,
  PageOptions,
  PagePosition,
  PageRequest,
  Pagination,
} from './model/pagination.ts'
export type { CallOptions, ClientSettings } from './model/settings/call-options.ts'
export * as paginate from './pagination/paginate.ts'
export type { ParamValue } from './paths/path-template.ts'
export type {
  ClientCacheOptions,
  ClientOptions,
  RawRequest,
  SendOptions,
} from './pipeline/setup/client-options.ts'
export type { Coordinator } from './plugins/coordinator.ts'
export type { Telemetry } from './plugins/telemetry.ts'
export type { Throttle, ThrottleOptions } from './plugins/throttle.ts'
export type { Transport, TransportRequest, TransportResponse } from './plugins/transport.ts'
export { field, list, nullable, optional } from './schema/field.ts'
export { dateOnly, dateTime, unixTime } from './schema/fields/dates.ts'
export { file } from './schema/fields/file.ts'
export { int64 } from './schema/fields/int64.ts'
export { type OpenEnum, openEnum } from './schema/fields/open-enum.ts'
export type { Infer, MappedSchema } from './schema/schema.ts'
export {
  concurrency,
  slidingWindow,
  type SlidingWindowOptions,
  tokenBucket,
  type TokenBucketOptions,
} from './throttle/throttles.ts'
export { fetchTransport, type FetchTransportOptions } from './transport/fetch.ts'
