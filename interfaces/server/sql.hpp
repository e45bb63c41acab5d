#pragma once

#include <SQLiteCpp/SQLiteCpp.h>
#include <SQLiteCpp/VariadicBind.h>

#include <string>

namespace estiva::server {

template <class... Values>
SQLite::Statement statement(const SQLite::Database& database, const std::string& text,
                            const Values&... values) {
  SQLite::Statement prepared(database, text);
  SQLite::bind(prepared, values...);
  return prepared;
}

/// The bytes must outlive the statement's run.
inline void bind_bytes(SQLite::Statement& prepared, int index, const std::string& bytes) {
  prepared.bindNoCopy(index, static_cast<const void*>(bytes.data()),
                      static_cast<int>(bytes.size()));
}

}  // namespace estiva::server
