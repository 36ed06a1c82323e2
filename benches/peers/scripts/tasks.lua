function add(a, b) return a + b end

function callHost(times)
  local total, increment = 0, increment
  for _ = 1, times do total = increment(total) end
  return total
end

local taxes = { DE = 0.19, FR = 0.2, US = 0.0 }

function price(country, amount, items, isMember)
  local rate = 0.0
  if amount > 500 then rate = 0.1 elseif amount > 100 then rate = 0.05 end
  if isMember then rate = rate + 0.02 end
  if items >= 10 then rate = rate + 0.01 end
  local tax = taxes[country] or 0.25
  local shipping = 0.0
  if country ~= "DE" and amount <= 200 then shipping = 4.0 + items * 0.5 end
  return amount * (1 - rate) * (1 + tax) + shipping
end

local xs, ys = {}, {}
for i = 1, 10000 do xs[i], ys[i] = (i - 1) % 100 + 0.0, 0.0 end

function smooth()
  local xs, ys, total = xs, ys, 0.0
  for i = 2, #xs - 1 do
    ys[i] = (xs[i - 1] + 2 * xs[i] + xs[i + 1]) / 4
    total = total + ys[i]
  end
  return total
end

local function build(depth)
  if depth == 0 then return {} end
  return { build(depth - 1), build(depth - 1) }
end

local function count(tree)
  if not tree[1] then return 1 end
  return 1 + count(tree[1]) + count(tree[2])
end

function trees(depth) return count(build(depth)) end
