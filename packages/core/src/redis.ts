export { redisCoordinator } from './redis/coordinator.ts'
export type {
  RedisClusterCoordinatorOptions,
  RedisCoordinatorOptions,
  RedisSentinelCoordinatorOptions,
} from './redis/options.ts'
