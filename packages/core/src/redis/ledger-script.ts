import { defineScript, type Script } from './script.ts'

/** The longest that a process waits for a concurrency slot before it asks again, in milliseconds. */
const RECHECK = 1000
/** How long a freed slot is kept for the processes that were waiting, in milliseconds. */
const CLAIM_TIME = 100

/**
 * ARGV: the action, the request's id, the process's id, a duration (the lease or the pause) and the channel; then for
 * each limit its kind, size, period and `maxTransit`. KEYS, for each limit:
 *
 * - slots: request ids, by when they leave the window, are counted (a bucket) or lose their lease (concurrency)
 * - state: when a bucket is full again, or the processes that wait for a concurrency slot
 * - pause: exists while the API's pause lasts
 *
 * `take` answers `{}`, or `{ index, wait, pause, recheck }` with a wait of -1 where only a release makes room.
 */
export const LEDGER: Script = defineScript(`
local action, id, process, duration, channel = ARGV[1], ARGV[2], ARGV[3], tonumber(ARGV[4]), ARGV[5]
local time = redis.call('TIME')
local now = time[1] * 1000 + time[2] / 1000

local limits = {}
for i = 1, #KEYS / 3 do
  local at = 2 + i * 4
  limits[i] = {
    slots = KEYS[i * 3 - 2], state = KEYS[i * 3 - 1], pause = KEYS[i * 3], kind = ARGV[at],
    size = tonumber(ARGV[at + 1]), period = tonumber(ARGV[at + 2]), transit = tonumber(ARGV[at + 3]),
  }
end

local function whole(span) return string.format('%d', math.min(math.ceil(span), 2 ^ 52)) end

local function keepFor(key, span)
  if redis.call('PTTL', key) < span then redis.call('PEXPIRE', key, whole(span + 1)) end
end

local function firstScore(key) return tonumber(redis.call('ZRANGE', key, 0, 0, 'WITHSCORES')[2]) end

local function fullAt(limit) return tonumber(redis.call('GET', limit.state)) or 0 end

local function drain(limit, at)
  local full = math.max(fullAt(limit), at) + limit.period
  redis.call('SET', limit.state, full, 'PX', whole(math.max(0, full - now) + limit.transit + 1))
end

local function expire(limit)
  if limit.kind == 'bucket' then
    local overdue = redis.call('ZRANGEBYSCORE', limit.slots, '-inf', now, 'WITHSCORES')
    for i = 2, #overdue, 2 do drain(limit, tonumber(overdue[i])) end
  end
  redis.call('ZREMRANGEBYSCORE', limit.slots, '-inf', now)
end

local function hold(limit)
  local span = duration
  if limit.kind == 'window' then span = limit.transit + limit.period end
  if limit.kind == 'bucket' then span = limit.transit end
  redis.call('ZADD', limit.slots, now + span, id)
  keepFor(limit.slots, limit.kind == 'bucket' and span + limit.size * limit.period or span)
end

-- Without a line, a busy process would take each slot back as it frees it.
local function line(limit)
  local places, fields = {}, redis.call('HGETALL', limit.state)
  for i = 1, #fields, 2 do
    local since, ends = string.match(fields[i + 1], '(%S+) (%S+)')
    if tonumber(ends) > now then places[fields[i]] = { since = tonumber(since), ends = tonumber(ends) }
    else redis.call('HDEL', limit.state, fields[i]) end
  end
  return places
end

local function stand(limit, who, since, ends)
  redis.call('HSET', limit.state, who, string.format('%.3f %.3f', since, ends))
  keepFor(limit.state, ends - now)
end

local function waitForSlot(limit, used)
  local places, recheck = line(limit), ${RECHECK}
  local since = places[process] and places[process].since or now
  if used > 0 then recheck = math.min(recheck, firstScore(limit.slots) - now) end
  for _, place in pairs(places) do
    if place.since < since then used, recheck = used + 1, math.min(recheck, place.ends - now) end
  end
  if used < limit.size then return 0 end
  stand(limit, process, since, now + ${2 * RECHECK})
  return -1, recheck
end

local function waitFor(limit)
  expire(limit)
  local used = redis.call('ZCARD', limit.slots)
  if limit.kind == 'concurrency' then return waitForSlot(limit, used) end
  if limit.kind == 'bucket' then
    return math.max(0, math.max(0, fullAt(limit) - now) + (used + 1 - limit.size) * limit.period)
  end
  return used < limit.size and 0 or math.min(firstScore(limit.slots) - now, limit.period)
end

local function leaveLines(except)
  for _, limit in ipairs(limits) do
    if limit.kind == 'concurrency' and limit ~= except then redis.call('HDEL', limit.state, process) end
  end
end

if action == 'take' then
  for index, limit in ipairs(limits) do
    local pause, wait, recheck = math.max(0, redis.call('PTTL', limit.pause)), waitFor(limit)
    if pause > 0 then wait = math.max(pause, wait) end
    if wait ~= 0 then
      leaveLines(wait < 0 and limit)
      return { index - 1, math.ceil(math.min(wait, 2 ^ 52)), pause, math.ceil(recheck or 0) }
    end
  end
  leaveLines()
end

for _, limit in ipairs(limits) do
  if action == 'take' or action == 'renew' then
    hold(limit)
  elseif action == 'pause' then
    if redis.call('PTTL', limit.pause) < duration then redis.call('SET', limit.pause, 1, 'PX', whole(duration)) end
  elseif action == 'arrive' then
    expire(limit)
    local score = tonumber(redis.call('ZSCORE', limit.slots, id))
    if score and limit.kind == 'window' then
      redis.call('ZADD', limit.slots, math.min(score, now + limit.period), id)
    elseif score then
      redis.call('ZREM', limit.slots, id)
      drain(limit, now)
    end
  elseif redis.call('ZREM', limit.slots, id) == 1 and limit.kind == 'concurrency' then
    -- Those who still wait will ask again, and so keep their places.
    local places = line(limit)
    for who, place in pairs(places) do stand(limit, who, place.since, math.min(place.ends, now + ${CLAIM_TIME})) end
    if next(places) then redis.call('PUBLISH', channel, limit.slots) end
  end
end
return {}`)
