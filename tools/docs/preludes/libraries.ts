// The imports that fragments leave out.
export { createReadStream, createWriteStream, openAsBlob } from 'node:fs'
export { stat } from 'node:fs/promises'
export { Writable } from 'node:stream'
export { default as KeyvRedis } from '@keyv/redis'
export { Body, Controller, Get, Injectable, Module, Param, ParseIntPipe, UseGuards } from '@nestjs/common'
export { APP_FILTER } from '@nestjs/core'
export { HealthCheck, HealthCheckService } from '@nestjs/terminus'
export { Test } from '@nestjs/testing'
export {
  amendApi,
  type Api,
  bearer,
  failedWith,
  namespace,
  belongsTo,
  type CallContext,
  type Client,
  type Codec,
  ConflictError,
  createClient,
  createGatewayClient,
  defineApi,
  endpoint,
  entity,
  group,
  hasMany,
  hasOne,
  type Middleware,
  paginate,
  plainDialect,
  resource,
  type ResourceClient,
  slidingWindow,
  type TokenSource,
} from '@restwright/core'
export { authorizationCode, clientCredentials } from '@restwright/core/oauth'
export { createMock, fakeBackend, fixtures } from '@restwright/core/testing'
export {
  forwardBearer,
  Gateway,
  type GatewayCall,
  getResourceToken,
  InjectApi,
  InjectResource,
  Invalidates,
  RequestClient,
  RestwrightExceptionFilter,
  type RestwrightMiddleware,
  RestwrightModule,
} from '@restwright/nest'
export { RestwrightHealthIndicator } from '@restwright/nest/terminus'
export {
  endpointQuery,
  infiniteResourceQuery,
  isOptimistic,
  pathFilter,
  resourceQuery,
  RestwrightProvider,
  useDraft,
  useResource,
  useResourceMutation,
} from '@restwright/react'
export {
  dehydrate,
  HydrationBoundary,
  QueryClient,
  QueryClientProvider,
  useInfiniteQuery,
  useQuery,
} from '@tanstack/react-query'
export { Keyv } from 'keyv'
export type { ReactNode } from 'react'
export { z } from 'zod'
