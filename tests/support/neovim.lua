-- A short session in Neovim, through its own LSP client. It prints what it saw as JSON.
local seen = {}

local function wait_for(what, condition)
  assert(vim.wait(30000, condition, 20), "gave up waiting for " .. what)
end

local function text()
  return table.concat(vim.api.nvim_buf_get_lines(0, 0, -1, true), "\n")
end

local function faults()
  return vim.tbl_map(function(each) return each.message end, vim.diagnostic.get(0))
end

local function session()
  vim.cmd("edit src/Main.m3")
  wait_for("a diagnostic", function() return #faults() == 1 end)
  seen.fault = faults()[1]

  -- The quick fix, on a line where bytes and UTF-16 units differ.
  vim.ui.select = function(items, _, choose) choose(items[1], 1) end
  vim.fn.search("Fmt")
  seen.underlined = vim.diagnostic.get(0)[1].col == vim.fn.col(".") - 1
  vim.lsp.buf.code_action()
  wait_for("the fix", function() return text():find("IMPORT Fmt") and #faults() == 0 end)

  vim.fn.search("Twice")
  vim.lsp.buf.hover()
  wait_for("a hover", function() return #vim.api.nvim_list_wins() == 2 end)
  local popup = vim.api.nvim_list_wins()[2]
  seen.hover = vim.api.nvim_buf_get_lines(vim.api.nvim_win_get_buf(popup), 0, -1, true)
  vim.api.nvim_win_close(popup, true)

  local params = vim.lsp.util.make_position_params(0, "utf-16")
  local _, reply = next(vim.lsp.buf_request_sync(0, "textDocument/completion", params, 30000))
  seen.completions = vim.tbl_map(function(item) return item.label end, reply.result.items)

  vim.lsp.buf.rename("Double")
  wait_for("the renaming", function() return text():find("Double") end)
  vim.cmd("silent wall")
  -- Neovim holds back the changes of other buffers for a while, and until then the name is unknown.
  wait_for("the other buffers", function()
    local _, found = next(vim.lsp.buf_request_sync(0, "workspace/symbol", { query = "Double" }, 30000))
    return #found.result == 2
  end)

  vim.fn.search("Double", "cw")
  seen.jumps = {}
  for _, jump in ipairs({ vim.lsp.buf.definition, vim.lsp.buf.implementation }) do
    local from = vim.fn.expand("%:t")
    jump()
    wait_for("a jump", function() return vim.fn.expand("%:t") ~= from end)
    table.insert(seen.jumps, vim.fn.expand("%:t") .. " " .. vim.fn.expand("<cword>"))
  end
end

local ok, why = pcall(session)
io.stdout:write(vim.fn.json_encode(ok and seen or { failure = why }))
vim.cmd("qall!")
