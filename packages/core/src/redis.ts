export { redisCoordinator } from './redis/coordinator.ts'
export type { RedisCoordinatorOptions } from './redis/options.ts'
