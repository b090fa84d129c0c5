@ApplicationModule(type = ApplicationModule.Type.OPEN)
