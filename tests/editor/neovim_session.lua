-- Uses kiln as a person would, through Neovim's own commands, and prints what appeared as JSON.
local function await(what, find)
  local found
  assert(vim.wait(30000, function() found = find() return found and true or false end, 20), "no " .. what)
  return found
end

local function text_of(buffer)
  return table.concat(vim.api.nvim_buf_get_lines(buffer, 0, -1, false), "\n")
end

local function session()
  local source, seen = vim.api.nvim_get_current_buf(), {}
  await("server", function()
    local client = vim.lsp.get_client_by_id(1)
    return client and client.initialized and vim.lsp.buf_is_attached(source, 1)
  end)

  vim.fn.search("AREA")
  vim.lsp.buf.hover()
  local window = await("hover", function() return vim.api.nvim_list_wins()[2] end)
  seen.hover = text_of(vim.api.nvim_win_get_buf(window))

  vim.cmd("3s/+ 1/+ 200/")
  local found = await("diagnostic", function() return vim.diagnostic.get(source)[1] end)
  seen.underlined = vim.fn.getline(found.lnum + 1):sub(found.col + 1, found.end_col)
  vim.cmd("3s/+ 200/+ 2/")
  await("mending", function() return #vim.diagnostic.get(source) == 0 end)

  vim.fn.cursor(1, 1)
  vim.fn.search("AREA")
  vim.ui.select = function(actions, _, choose) choose(actions[1], 1) end
  vim.lsp.buf.code_action()
  seen.baked = await("edit", function() return text_of(source):find("include!") and text_of(source) end)
  io.stdout:write(vim.json.encode(seen))
end

local passed, problem = pcall(session)
if not passed then io.stderr:write(problem) end
vim.cmd(passed and "qall!" or "cquit")
