/**
 * Rate limits that hold across machines. Start at {@link dev.waymark.redis.RedisRateLimitStore}.
 */
@NullMarked
package dev.waymark.redis;

import org.jspecify.annotations.NullMarked;
