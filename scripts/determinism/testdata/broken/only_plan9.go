package broken // want environment
